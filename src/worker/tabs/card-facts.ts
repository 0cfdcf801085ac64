import { Fault, type Failure } from '../../base/errors';
import type { Remark } from '../../explain/rules/rule';
import { screen, type Lists } from '../../lookup/cautions/find-listed';
import { readVersions } from '../../lookup/facts/versions';
import type { Lookup } from '../../lookup/lookup';
import { controlLine, historyLines, type OpeningLine } from '../../wording/power/opening';
import { say } from '../../wording/power/text';
import { readNotedAuthority } from '../watch/watcher';

// A card's facts are worded here. A fault's own message can name an endpoint, and a person's
// endpoint can hold their API key, so a page gets only the kind of fault.

function causeOf(error: unknown): Failure {
  const reason = error instanceof Fault ? error.reason : null;
  if (reason === 'rate-limited') return { problem: say('cause_rate_limited') };
  return { problem: say(reason === 'network' ? 'cause_network' : 'cause_other') };
}

export async function cardHistory(lookup: Lookup, packageId: string): Promise<OpeningLine[]> {
  const history = await readVersions(lookup, packageId).catch(causeOf);
  return historyLines(packageId, history, Date.now());
}

export async function cardControl(lookup: Lookup, packageId: string): Promise<OpeningLine> {
  return controlLine(await readNotedAuthority(lookup, packageId).catch(causeOf));
}

export async function cardCautions(
  lookup: Lookup,
  lists: Lists,
  packageId: string,
): Promise<Remark[]> {
  const { report } = await lookup.check(packageId);
  return (await screen(lists, { network: report.network, packages: [report] })).warnings;
}
