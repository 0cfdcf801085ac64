import type { TransactionView } from '../../lookup/facts/views';
import type { Lookup } from '../../lookup/lookup';
import { isSystemPackage } from '../../sui/ids';
import type { FailedLink } from '../messages/wallet-protocol';

/** Each can link to dozens of packages, which all need a check. */
const MAX_CALLERS = 20;

/** A call also runs the code that its package links to, which the transaction does not name. */
export async function findFailedLinks(
  lookup: Pick<Lookup, 'dependencies'>,
  { packages }: TransactionView,
): Promise<FailedLink[]> {
  const callers = packages
    .filter(({ role, target }) => role === 'called' && target.startsWith('0x'))
    .flatMap(({ target }) => (isSystemPackage(target) ? [] : [target]))
    .slice(0, MAX_CALLERS);
  const linked = await Promise.all(callers.map((id) => lookup.dependencies(id).catch(() => [])));
  const named = new Set(packages.map(({ target }) => target));
  const failed = linked.flat().filter((it) => it.verdict === 'failed' && !named.has(it.packageId));
  const names = new Map(failed.map(({ packageId, name }) => [packageId, name]));
  return [...names].map(([packageId, name]) => ({ packageId, name }));
}
