import { equalBytes } from '@noble/curves/utils.js';
import { base64Bytes } from '../../base/base64';
import { moduleIdentity, withSelfAddress } from '../../sui/bytecode/self-address';
import { findCreatedId, transactionDigest } from '../../sui/digests';
import type { MovePackage } from '../../sui/package';
import { readPublications, type Publication } from '../../sui/publication';
import type { Evidence } from '../evidence';
import { idOfVersion } from '../lineage';
import { unavailable, type Outcome } from '../outcome';

export interface Creation {
  /** The commands that carry the stored code. */
  publications: Publication[];
  /** No other code was published with it, which a node could have put in its place. */
  isSole: boolean;
}

/** The ID derives from the transaction's bytes, and a command there carries what is stored. */
export function checkTransaction(evidence: Evidence, stored: MovePackage): Outcome<Creation> {
  if (evidence.transactionBcs === null) {
    return unavailable('transaction-missing', `The node has no bytes for ${stored.transaction}.`);
  }
  const bytes = base64Bytes(evidence.transactionBcs);
  const digest = transactionDigest(bytes);
  if (digest !== stored.transaction || !findCreatedId(digest, [stored.id])) {
    return unavailable(
      'inconsistent-data',
      'The node returned a transaction that did not create this ID.',
    );
  }
  let publications: Publication[];
  try {
    publications = readPublications(bytes);
  } catch {
    return unavailable(
      'unsupported',
      'The transaction is of a format that this version cannot read.',
    );
  }
  const carrying = publications.filter((publication) => carries(publication, stored, evidence));
  if (carrying.length === 0) {
    return unavailable(
      'inconsistent-data',
      'No command of the transaction carries the stored code.',
    );
  }
  const isSole = carrying.length === publications.length;
  const several = isSole ? '' : ' It publishes several, and the node says which is this one.';
  const detail = `The ID derives from the transaction, which carries the stored code.${several}`;
  return { value: { publications: carrying, isSole }, detail };
}

function carries(publication: Publication, stored: MovePackage, evidence: Evidence): boolean {
  const linked = stored.linkage.map(({ packageId }) => packageId);
  if (!sameSet(publication.dependencies, linked)) return false;
  try {
    const address = selfAddress(publication, stored, evidence);
    return address !== null && sameModules(publication, stored, address);
  } catch {
    // Bytes that are no module cannot be what the chain accepted.
    return false;
  }
}

/** The chain writes the first version's ID into every module. Null if the command does not fit. */
function selfAddress(
  { replaces }: Publication,
  stored: MovePackage,
  { lineage }: Evidence,
): string | null {
  if (replaces === null) return stored.version === 1 ? stored.id : null;
  const previous = idOfVersion(lineage, stored.version - 1) ?? replaces;
  const [module] = stored.modules.values();
  if (stored.version < 2 || previous !== replaces || !module) return null;
  return idOfVersion(lineage, 1) ?? moduleIdentity(module).address;
}

function sameModules({ modules }: Publication, stored: MovePackage, address: string): boolean {
  const submitted = new Map(modules.map(({ bytes }) => [moduleIdentity(bytes).name, bytes]));
  if (submitted.size !== modules.length || submitted.size !== stored.modules.size) return false;
  return [...submitted].every(([name, bytes]) => {
    const onChain = stored.modules.get(name);
    return onChain !== undefined && equalBytes(withSelfAddress(bytes, address), onChain);
  });
}

function sameSet(a: string[], b: string[]): boolean {
  const inB = new Set(b);
  return new Set(a).size === inB.size && a.every((id) => inB.has(id));
}
