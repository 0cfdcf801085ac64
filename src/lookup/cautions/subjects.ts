import { LIST_KINDS, type ListKind } from '../../services/block-lists';
import { idsToCheck, type AnswerOf } from '../transaction/overall-verdict';
import type { TransactionView } from '../transaction/views';
import { coinCautions, distinct, packageCautions, siteCautions } from './cautions';
import type { Caution, CoinSubject, Lists, PackageSubject } from './cautions';

/** Everything on one screen that could be a look-alike, or on a block list. */
export interface Subjects {
  network: string;
  packages: PackageSubject[];
  coins: CoinSubject[];
  /** The site that asked for a signature. */
  origin: string | null;
}

export function subjectsOf(
  view: TransactionView,
  answerOf: AnswerOf,
  origin: string | null = null,
): Subjects {
  const { network, sends, reach, objects, effects, preview } = view;
  const packages = idsToCheck(view).map((packageId) => {
    const answer = answerOf(packageId);
    const summary = answer.state === 'package' ? answer.summary : null;
    const written = view.packages.find(({ target }) => target === packageId)?.name;
    return { packageId, originalId: summary?.originalId, name: written ?? summary?.name };
  });
  const outcome = effects ?? preview;
  const result = outcome?.status === 'unavailable' ? null : outcome;
  const labels = { ...view.coins, ...result?.coins };
  const moved = [...sends, ...reach, ...Object.values(objects), ...(result?.balanceChanges ?? [])];
  const types = new Set([
    ...moved.flatMap(({ coinType }) => coinType ?? []),
    ...Object.keys(labels),
  ]);
  // A type that still has a registry name for its package may turn out to be the real coin.
  const coins = [...types].filter((type) => type.startsWith('0x'));
  return { network, packages, origin, coins: coins.map((type) => ({ type, label: labels[type] })) };
}

export async function cautionsOf(
  lists: Lists,
  { network, packages, coins, origin }: Subjects,
): Promise<Caution[]> {
  const all = await Promise.all([
    origin === null ? [] : siteCautions(lists, origin),
    ...packages.map((subject) => packageCautions(lists, subject)),
    ...coins.map((coin) => coinCautions(lists, network, coin)),
  ]);
  return distinct(all.flat());
}

/** The kinds of list that `cautionsOf` reads for these. */
export function kindsOf({ packages, coins, origin }: Subjects): ListKind[] {
  const counts = {
    package: packages.length + coins.length,
    coin: coins.length,
    domain: origin ? 1 : 0,
  };
  return LIST_KINDS.filter((kind) => counts[kind] > 0);
}
