import { Fault, InputError } from '../errors';
import { inertText } from '../inert-text';
import { findBytes } from '../inspect/metadata/bytes-text';
import { startsWithFlag } from '../inspect/metadata/signatures';
import { isDigest } from '../sui/digests';
import { parseTransaction } from '../sui/transaction/parse-transaction';
import type { Lookup } from './lookup';
import { kindOfMember, memberText, readMember } from './member';
import { findNetwork, type Network, type NetworkHint } from './network';
import type { Query } from './query';
import type { Subject } from './views';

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
