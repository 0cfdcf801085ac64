import { listEntry, type ListKind } from '../../services/block-lists';
import { isSystemPackage } from '../../sui/ids';
import { knownPackage } from '../../sui/known-packages';
import { imitatedCoin } from '../../sui/look-alikes/coins';
import { imitatedName } from '../../sui/look-alikes/names';
import type { BlockLists, ListHit } from './block-lists';

/** A reason to look twice. It stands beside the verdict and does not change it. */
export type Caution =
  | {
      code: 'look-alike';
      kind: 'coin' | 'name';
      /** The coin's type, or the registry name. */
      subject: string;
      /** The text that looks like the real one's. It is a stranger's. */
      claimed: string;
      /** `target` is a coin's type or a registry name. */
      real: { title: string; network: string; target: string };
    }
  | ({ code: 'block-listed'; kind: ListKind; subject: string } & ListHit);

/** Null where the person has not switched them on. */
export type Lists = Pick<BlockLists, 'hits'> | null;

export interface PackageSubject {
  packageId: string;
  originalId?: string | null;
  name?: string | null;
}

export interface CoinSubject {
  type: string;
  label?: { symbol: string; name: string } | null | undefined;
}

export function nameCautions({ name, originalId }: Omit<PackageSubject, 'packageId'>): Caution[] {
  // Only a package's cap can give it a name, so a well-known package's is its owner's.
  const target = name && !knownPackage(originalId ?? '') ? imitatedName(name) : null;
  if (!name || !target) return [];
  const real = { title: target, network: 'mainnet', target };
  return [{ code: 'look-alike', kind: 'name', subject: name, claimed: name, real }];
}

/** An upgrade has an ID of its own, so a package also answers for its first version. */
export async function packageCautions(lists: Lists, subject: PackageSubject): Promise<Caution[]> {
  const { packageId, originalId } = subject;
  const own = await listed(lists, 'package', packageId);
  const first = await listed(lists, 'package', originalId ?? packageId);
  return [...nameCautions(subject), ...oncePerList([...own, ...first])];
}

export async function coinCautions(
  lists: Lists,
  network: string,
  { type, label }: CoinSubject,
): Promise<Caution[]> {
  const hits = oncePerList([
    ...(await listed(lists, 'coin', type)),
    ...(await listed(lists, 'package', type.slice(0, type.indexOf('::')))),
  ]);
  const imitated = imitatedCoin(network, type, label);
  if (!imitated) return hits;
  const { real: coin, claimed } = imitated;
  const real = { title: coin.symbol, network: coin.network ?? network, target: coin.type };
  return [{ code: 'look-alike', kind: 'coin', subject: type, claimed, real }, ...hits];
}

export function siteCautions(lists: Lists, origin: string): Promise<Caution[]> {
  return listed(lists, 'domain', URL.parse(origin)?.hostname ?? '');
}

/** A listed package is met again as the package of its coin. */
export function distinct(cautions: Caution[]): Caution[] {
  return [...new Map(cautions.map((caution) => [JSON.stringify(caution), caution])).values()];
}

async function listed(lists: Lists, kind: ListKind, text: string): Promise<Caution[]> {
  const subject = listEntry(kind, text);
  // One stray `0x2` in a list would otherwise mark every transaction.
  if (!lists || subject === null || isSystemPackage(subject.replace(/::.*/s, ''))) return [];
  return (await lists.hits(kind, subject)).map((hit) => ({
    code: 'block-listed',
    kind,
    subject,
    ...hit,
  }));
}

function oncePerList(cautions: Caution[]): Caution[] {
  const listOf = (caution: Caution): string | null => ('list' in caution ? caution.list : null);
  return cautions.filter(
    (it, at) => cautions.findIndex((other) => listOf(other) === listOf(it)) === at,
  );
}
