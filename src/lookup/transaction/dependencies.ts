import { Fault, InputError } from '../../base/errors';
import { isSystemPackage } from '../../sui/ids';
import type { Gap } from '../../verify/transaction-verdict';
import type { Lookup } from '../lookup';
import type { TransactionPackage, TransactionView } from './views';

/** Each needs a check of its own. Sui lets one package have 32. */
export const MAX_DEPENDENCIES = 256;

/** Whether it brings dependencies that the transaction itself does not list. */
export function hasLinks({ target, role }: TransactionPackage): boolean {
  return role === 'called' && !isSystemPackage(target);
}

/** Lists more dependencies, but for Sui's own and those that the transaction calls itself. */
export function withDependencies(view: TransactionView, targets: string[]): TransactionView {
  const called = new Set(view.packages.filter(hasLinks).map(({ target }) => target));
  const all = [...new Set([...view.dependencies, ...targets])].filter(
    (target) => !isSystemPackage(target) && !called.has(target),
  );
  const isNewlyOver =
    all.length > MAX_DEPENDENCIES && !view.gaps.some(({ kind }) => kind === 'over-limit');
  return {
    ...view,
    dependencies: all.slice(0, MAX_DEPENDENCIES),
    gaps: isNewlyOver ? [...view.gaps, { kind: 'over-limit', reason: 'too-large' }] : view.gaps,
  };
}

/** A call also runs the code that its package links to. A linkage table holds all of that code. */
export async function withLinked(lookup: Lookup, view: TransactionView): Promise<TransactionView> {
  const callers = view.packages.filter((it) => hasLinks(it) && it.target.startsWith('0x'));
  const tables = await Promise.all(callers.map(({ target }) => readLinks(lookup, target)));
  const gaps = [
    ...view.gaps.filter(({ kind }) => kind !== 'reading'),
    ...tables.flatMap(({ gap }) => gap ?? []),
  ];
  return withDependencies(
    { ...view, gaps },
    tables.flatMap(({ ids }) => ids),
  );
}

async function readLinks(lookup: Lookup, target: string): Promise<{ ids: string[]; gap?: Gap }> {
  try {
    const { linkage } = await lookup.movePackage(target);
    return { ids: linkage.map(({ packageId }) => packageId) };
  } catch (error) {
    if (!(error instanceof Fault || error instanceof InputError)) throw error;
    const reason = error instanceof Fault ? error.reason : 'inconsistent-data';
    return { ids: [], gap: { kind: 'unread-dependencies', reason, target } };
  }
}
