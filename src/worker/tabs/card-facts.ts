import { Fault } from '../../base/errors';
import { packageCautions, type Lists } from '../../lookup/cautions/cautions';
import type { Failure } from '../../lookup/facts/failure';
import { readVersions } from '../../lookup/facts/versions';
import type { Lookup } from '../../lookup/lookup';
import { cautionAlerts, type Alert } from '../../wording/movements/alerts';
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
): Promise<Alert[]> {
  const { report } = await lookup.check(packageId);
  return cautionAlerts(await packageCautions(lists, report));
}
