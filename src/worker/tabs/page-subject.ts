import type { Lookup } from '../../lookup/lookup';
import { readObject } from '../../lookup/objects/read-object';
import { typeParts } from '../../lookup/objects/type-parts';
import { gather, type Gathering } from '../../lookup/transaction/gather';
import { loadTransaction } from '../../lookup/transaction/load';
import type { UrlSubject } from '../../sites/explorer-urls';
import { isDigest } from '../../sui/digests';
import { normalizeId } from '../../sui/ids';
import { parseTypeTag } from '../../sui/values/type-syntax';
import { keepRecent } from './keep-recent';

/** The packages behind what a page's URL is about. */
export type SubjectFacts =
  | ({ kind: 'transaction'; ids: string[] } & Pick<Gathering, 'evidence' | 'inquiry'>)
  | { kind: 'packages' | 'reading' | 'unread'; ids: string[] };

/** Null for a subject that names its packages itself, as a coin's type does. It never rejects. */
export type ReadSubject = (network: string, subject: UrlSubject) => Promise<SubjectFacts> | null;

const UNREAD: SubjectFacts = { kind: 'unread', ids: [] };

export function subjectReader(lookupOf: (network: string) => Promise<Lookup>): ReadSubject {
  const recent = keepRecent<SubjectFacts>(
    (facts) => facts.kind !== 'transaction' || Object.keys(facts.inquiry.parts).length === 0,
  );
  return (network, { kind, text }) => {
    if (kind !== 'id' && kind !== 'transaction') return null;
    const read = kind === 'id' ? packagesOfObject : executedTransaction;
    return lookupOf(network)
      .then((lookup) => recent(`${lookup.network.graphqlUrl} ${text}`, () => read(lookup, text)))
      .catch(() => UNREAD);
  };
}

async function executedTransaction(lookup: Lookup, digest: string): Promise<SubjectFacts> {
  // Any other text would be read as a transaction's bytes.
  if (!isDigest(digest)) return UNREAD;
  const gathering = gather(lookup, await loadTransaction(lookup, digest));
  await gathering.firstPass;
  const ids = gathering.explanation().mentions.packages.map(({ packageId }) => packageId);
  return { kind: 'transaction', ids, evidence: gathering.evidence, inquiry: gathering.inquiry };
}

/** A package is among the page's own targets already. */
async function packagesOfObject(lookup: Lookup, text: string): Promise<SubjectFacts> {
  const id = normalizeId(text);
  if (!id || (await lookup.kind(id)) !== 'object') return { kind: 'packages', ids: [] };
  const type = parseTypeTag((await readObject(lookup, id)).type);
  if (!type) return UNREAD;
  return { kind: 'packages', ids: typeParts(type).map(({ packageId }) => packageId) };
}
