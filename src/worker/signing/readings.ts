import { InputError } from '../../base/errors';
import { explain } from '../../explain/explain';
import type { Explanation } from '../../explain/explanation';
import { NOTHING_ASKED } from '../../explain/inquiry';
import type { Remark } from '../../explain/rules/rule';
import { subjectWarnings } from '../../explain/rules/subject-rules';
import { findListed } from '../../lookup/cautions/find-listed';
import type { Gathering } from '../../lookup/transaction/gather';
import { bareEvidence } from '../../lookup/transaction/load';
import type { GAPS } from '../../protocol/signing/observed-request';
import { MAINNET } from '../../sites/network';
import { isDigest } from '../../sui/digests';
import { startGathering, type GatheringContext } from '../gathering';
import type { StoredRequest } from './request-store';

/** Far more than a real transaction uses. Each costs requests to the services. */
const MAX_PACKAGES = 100;

/** What the worker has made of one request. */
export type Reading = { network: string | null } & (
  | { kind: 'gathering'; gathering: Gathering }
  /** On an unknown network, where nothing can be looked up. */
  | { kind: 'bytes'; explanation: Explanation }
  /** `cause` says what is wrong with an `unreadable` transaction. It can quote a stranger's text. */
  | { kind: 'gap'; gap: (typeof GAPS)[number]; cause?: string; warnings?: Remark[] }
);

/** A request that cannot be explained, for any reason, is `unreadable`. */
export async function startReading(
  context: GatheringContext,
  request: StoredRequest,
  network: string | null,
  onChange: () => void,
): Promise<Reading> {
  const reading = await readContent(context, request, network, onChange);
  if (reading.kind !== 'gap') return reading;
  // The site can be on a block list, whatever it sends.
  const subjects = { network: MAINNET.name, packages: [], coins: [] };
  const { listed } = await findListed(await context.blockLists(), subjects, request.origin);
  return { ...reading, warnings: subjectWarnings(subjects, listed) };
}

async function readContent(
  context: GatheringContext,
  { content, account, origin }: StoredRequest,
  network: string | null,
  onChange: () => void,
): Promise<Reading> {
  if ('gap' in content) return { network, kind: 'gap', gap: content.gap };
  // A digest would stand for another transaction than the one that is signed.
  if (isDigest(content.text.trim())) return { network, kind: 'gap', gap: 'unreadable' };
  try {
    const evidence = bareEvidence(network ?? MAINNET.name, content.text, account);
    const { transaction, mentions } = explain(evidence);
    if (transaction.systemKind !== null) return { network, kind: 'gap', gap: 'unreadable' };
    if (transaction.packages.length > MAX_PACKAGES)
      return { network, kind: 'gap', gap: 'too-large' };
    if (network !== null) {
      const gathering = await startGathering(context, evidence, { origin, onChange });
      return { network, kind: 'gathering', gathering };
    }
    const listed = await findListed(await context.blockLists(), mentions, origin);
    return {
      network,
      kind: 'bytes',
      explanation: explain(evidence, { ...NOTHING_ASKED, ...listed }),
    };
  } catch (error) {
    return unreadable(network, error);
  }
}

export function unreadable(network: string | null, error: unknown): Reading & { kind: 'gap' } {
  if (!(error instanceof InputError)) console.error(error);
  const cause = error instanceof InputError ? error.message.slice(0, 300) : '';
  return { network, kind: 'gap', gap: 'unreadable', cause };
}
