import { Fault, InputError } from '../../base/errors';
import { inertText } from '../../base/inert-text';
import { findBytes } from '../../metadata/bytes-text';
import { startsWithFlag } from '../../metadata/signatures';
import { findNetwork, type Network, type NetworkHint } from '../../sites/network';
import { isDigest } from '../../sui/digests';
import { parseTransaction } from '../../sui/transaction/parse-transaction';
import type { Lookup } from '../lookup';
import type { PackageRef } from '../views';
import { kindOfMember, memberText, readMember, type Member } from './member';
import type { Query } from './read-subject';

/** What a person's text turned out to name. */
export type Subject =
  /** `member` is what followed the package. `type` is the whole Move type, where that is one. */
  | ({ kind: 'package'; member?: Member; type?: string } & PackageRef)
  /** `input` is a digest, or unsigned bytes or JSON as pasted. */
  | { kind: 'transaction'; network: string; input: string }
  | { kind: 'object'; network: string; objectId: string }
  /** `input` is as pasted. `notTransaction` says why not, for bytes that start like one. */
  | { kind: 'bytes'; network: string; input: string; notTransaction?: string };

export function requireNetwork(networks: readonly Network[], hint: NetworkHint): Network {
  const network = findNetwork(networks, hint);
  if (network) return network;
  const named = 'name' in hint ? `named "${hint.name}"` : `with the node ${hint.rpcUrl}`;
  throw new InputError(`No network ${inertText(named.slice(0, 200))} is set up.`);
}

/** Finds out what a query names on the lookup's network. */
export async function resolveQuery(query: Query, lookup: Lookup): Promise<Subject> {
  const network = lookup.network.name;
  if (query.kind === 'transaction') return transactionOrBytes(network, query.input);
  if (query.kind === 'bytes') return { kind: 'bytes', network, input: query.input };
  const member = readMember(query.member);
  const inPackage = (packageId: string): Subject & { kind: 'package' } => {
    const subject = { kind: 'package', network, packageId } as const;
    if (!member) return subject;
    const type = `${packageId}::${memberText(member)}${member.typeArguments}`;
    return { ...subject, member, ...(kindOfMember(member) === 'type' && { type }) };
  };

  if (query.kind === 'name') {
    const { name, version } = query;
    return {
      ...inPackage(await lookup.resolveName(version === null ? name : `${name}/${version}`)),
      name,
    };
  }
  // Where the node cannot say, the report of a package is the place that explains why.
  const kind = await lookup.kind(query.id).catch((error: unknown) => {
    if (error instanceof Fault) return null;
    throw error;
  });
  // The chain is asked first, or an ID mined to look like metadata would escape its verdict.
  if (kind === 'absent' && query.bytes) return { kind: 'bytes', network, input: query.bytes };
  return kind === 'object' ? { kind: 'object', network, objectId: query.id } : inPackage(query.id);
}

/** Bytes that are a transaction are shown as one, whatever else they could be read as. */
function transactionOrBytes(network: string, input: string): Subject {
  const bytes = isDigest(input) ? null : findBytes(input)?.bytes;
  if (!bytes) return { kind: 'transaction', network, input };
  if (!startsWithFlag(bytes)) return { kind: 'bytes', network, input };
  try {
    parseTransaction(input);
    return { kind: 'transaction', network, input };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const resembles = startsAsTransaction(bytes);
    return { kind: 'bytes', network, input, ...(resembles && { notTransaction: error.message }) };
  }
}

/** After its first byte comes a zero, or a count of up to 2,048 inputs and the first one's tag. */
function startsAsTransaction([, second = 0, third = 0]: Uint8Array): boolean {
  return second === 0 || third <= (second < 0x80 ? 2 : 16);
}
