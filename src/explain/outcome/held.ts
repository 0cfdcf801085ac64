import type { FieldValue } from '../../sui/layouts/field-value';
import { childrenOf } from '../../sui/layouts/fields';
import { BALANCE_TYPE, FIELD_TYPE } from '../../sui/move-object';
import { owningAddress } from '../../sui/owner';
import { fullName, typeText } from '../../sui/values/move-type';
import { parseTypeTag } from '../../sui/values/type-syntax';
import { idFinder } from '../chain/find-ids';
import type { Decode } from '../chain/layouts';
import { lastU64, type ChainObject } from '../chain/objects';

/** An object as it was and as it is. A side is null where it did not exist. */
export interface States {
  before: ChainObject | null;
  after: ChainObject | null;
}

/** What changed in or under one object, such as a kiosk or a trading account. */
export interface HeldChange {
  /** These two are null where the evidence does not show which object it is under. */
  objectId: string | null;
  type: string | null;
  /** Each amount is negative for a loss. */
  funds: { coinType: string; amount: string }[];
  items: { objectId: string; type: string; isGain: boolean }[];
}

/** Real objects are nested a few levels deep. */
const MOST_LEVELS = 16;

/** One for each object whose contents or children changed, whether or not funds were seen to. */
export function heldChanges(all: States[], inputs: ChainObject[], decode: Decode): HeldChange[] {
  const rootOf = rootFinder(all, inputs);
  const sums = new Map<
    ChainObject | null,
    { funds: Map<string, bigint> } & Pick<HeldChange, 'items'>
  >();
  function under(root: ChainObject | null) {
    const sum = sums.get(root) ?? { funds: new Map<string, bigint>(), items: [] };
    sums.set(root, sum);
    return sum;
  }

  for (const { before, after } of all) {
    const staysWithOwner =
      before && after && owningAddress(before.owner) === owningAddress(after.owner);
    const isMoved = !before || !after || rootOf(before) !== rootOf(after);
    if (staysWithOwner && !isMoved && isSame(before.contents, after.contents)) continue;
    for (const [state, sign] of [
      [before, -1n],
      [after, 1n],
    ] as const) {
      // What an address gains or loses whole is among its own changes.
      if (!state || (state.owner?.kind === 'address' && (state.isCoin || !staysWithOwner)))
        continue;
      const sum = under(rootOf(state));
      const isChild = state.owner?.kind === 'object' && !state.type.startsWith(FIELD_TYPE);
      if (isChild && isMoved && !state.isCoin) {
        sum.items.push({ objectId: state.id, type: state.type, isGain: sign > 0 });
        continue;
      }
      for (const [coinType, amount] of fundsIn(state, decode))
        sum.funds.set(coinType, (sum.funds.get(coinType) ?? 0n) + sign * amount);
    }
  }
  return [...sums].map(([root, { funds, items }]) => ({
    objectId: root?.id ?? null,
    type: root?.type ?? null,
    funds: [...funds]
      .filter(([, amount]) => amount !== 0n)
      .map(([coinType, amount]) => ({ coinType, amount: String(amount) })),
    items,
  }));
}

function isSame(a: Uint8Array, b: Uint8Array): boolean {
  return a.length === b.length && a.every((byte, at) => byte === b[at]);
}

/** Gives the outermost object that one is under, or itself. A bag is no object: it is found by its ID. */
function rootFinder(all: States[], inputs: ChainObject[]) {
  const changed = all.flatMap(({ before, after }) => after ?? before ?? []);
  const objects = new Map([...inputs, ...changed].map((object) => [object.id, object]));
  const parentOf = ({ owner }: ChainObject): string | null =>
    owner?.kind === 'object' ? owner.id : null;
  const parents = all
    .flatMap((it) => [it.before, it.after])
    .flatMap((it) => (it && parentOf(it)) ?? []);
  const wanted = parents.filter((id) => !objects.has(id));
  const find = idFinder(wanted);
  /** Null where two objects name the ID, since only one of them can have it inside. */
  const containers = new Map<string, ChainObject | null>();
  for (const object of wanted.length > 0 ? objects.values() : []) {
    for (const id of find(object.contents))
      if (id !== parentOf(object)) containers.set(id, containers.has(id) ? null : object);
  }

  return (state: ChainObject): ChainObject | null => {
    let object: ChainObject | null = state;
    for (let level = 0; object && level < MOST_LEVELS; level++) {
      const parent = parentOf(object);
      if (parent === null) return objects.get(object.id) ?? object;
      object = objects.get(parent) ?? containers.get(parent) ?? null;
    }
    return null;
  };
}

const ENDS_IN_FUNDS = /, 0x0{63}2::(balance::Balance|coin::Coin)</;

/** Each `Balance` in an object, as far as its layout is known. */
function fundsIn(object: ChainObject, decode: Decode): [coinType: string, amount: bigint][] {
  const { type, contents, coinType, amount } = object;
  if (coinType !== null && amount !== null) return [[coinType, amount]];
  // A field's value comes last, so it can be read whatever its key is.
  const field = type.startsWith(FIELD_TYPE) && ENDS_IN_FUNDS.test(type) ? parseTypeTag(type) : null;
  const value = field?.kind === 'datatype' ? field.typeArguments[1] : undefined;
  if (value?.kind === 'datatype' && ENDS_IN_FUNDS.test(`, ${fullName(value)}<`)) {
    return value.typeArguments.map((unit) => [typeText(unit, fullName), lastU64(contents)]);
  }
  const found: [string, bigint][] = [];
  const root = decode(type, contents);
  if (root) collectFunds(root, found);
  return found;
}

function collectFunds(value: FieldValue, found: [string, bigint][]): void {
  const { type } = value;
  if (value.kind === 'integer' && type?.kind === 'datatype' && fullName(type) === BALANCE_TYPE) {
    const [unit] = type.typeArguments;
    if (unit) found.push([typeText(unit, fullName), BigInt(value.text)]);
  } else if (value.kind === 'option' && value.value) collectFunds(value.value, found);
  else for (const child of childrenOf(value)) collectFunds(child.value, found);
}
