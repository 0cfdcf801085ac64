import { Fault, InputError } from '../errors';
import { inertText } from '../inert-text';
import type { Lookup } from './lookup';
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
  if (query.kind === 'transaction') return { kind: 'transaction', network, input: query.input };
  const inPackage = (packageId: string): Subject & { kind: 'package' } => ({
    ...{ kind: 'package', network, packageId },
    ...(query.member && { type: packageId + query.member }),
  });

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
  return kind === 'object' ? { kind: 'object', network, objectId: query.id } : inPackage(query.id);
}
