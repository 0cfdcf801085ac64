import { inertText } from '../../base/inert-text';
import type { TransactionView } from '../../lookup/transaction/views';
import { SUI } from '../../movements/facts';
import type { Asset, Reach } from '../../movements/movements';
import { shortId } from '../../sui/ids';
import { isIdentifier, shortTarget } from '../../sui/values/move-type';
import { coinText, objectText } from './asset-text';
import type { Line, Piece } from './line';
import { rankOf, type Verb, type Voice } from './voice';

/** With more, the recipient is named before them. */
const FEW_ASSETS = 4;

/** `Map.groupBy` is missing from Node 20. */
export function groupsOf<Item>(items: Item[], keyOf: (item: Item) => unknown[]): [Item, Item[]][] {
  const groups = new Map<string, [Item, Item[]]>();
  for (const item of items) {
    const key = keyOf(item).join(' ');
    const group = groups.get(key) ?? [item, []];
    group[1].push(item);
    groups.set(key, group);
  }
  return [...groups.values()];
}

function callOf(reach: Reach): Piece[] {
  const names = reach.function.split('::');
  const name = names.length === 2 && names.every(isIdentifier) ? reach.function : '?';
  const text = inertText(`${shortTarget(reach.package)}::${name}`.slice(0, 160));
  return [{ text, style: 'call' }];
}

function verbOf({ validator, access, objectId }: Reach): Verb {
  if (validator !== null) return 'stake';
  if (access === 'change') return 'lend';
  // A coin that was split off for the call is meant to be spent. An object may only be borrowed.
  return access === 'unknown' && objectId !== null ? 'pass' : 'give';
}

const weight = (a: Asset, b: Asset): number =>
  rankOf(a) - rankOf(b) || Number(b.amount ?? 2 ** 64) - Number(a.amount ?? 2 ** 64);

/** What leaves and what comes back, the weightiest first. */
export function movementLines(view: TransactionView, voice: Voice): Line[] {
  const { signer, sends, reach } = view;
  const isHome = (to: string | null): boolean => to !== null && to === signer;
  const away = sends.filter(({ to, from }) => !isHome(to) && (to === null || to !== from));
  const given = reach.filter(({ access, amount }) => access !== 'read' && amount !== '0');
  const gained = sends.filter(({ to, from, objectId, dependsOn, type }) => {
    const isMade = objectId === null && type !== null;
    return isHome(to) && (from !== signer || isMade || (dependsOn !== null && objectId === null));
  });
  const out = groupsOf(away.sort(weight), (it) => [it.from, it.to]).map(([{ from, to }, all]) =>
    voice.act('out', all.length > FEW_ASSETS ? 'send_many' : 'send', from, {
      assets: voice.assets(all),
      to: voice.address(to),
    }),
  );
  const calls = groupsOf(given.sort(weight), (it) => [
    ...[it.from, it.package, it.function, it.validator],
    verbOf(it),
  ]).map(([first, all]) => {
    const { from, validator } = first;
    const values = { assets: voice.assets(all), call: callOf(first), to: voice.address(validator) };
    return voice.act('call', verbOf(first), from, values);
  });
  const back =
    gained.length > 0 && voice.act('in', 'get', signer, { assets: voice.assets(gained) });
  const hasCalls = view.commands.some(({ kind }) => kind === 'MoveCall');
  const isStill = out.length + calls.length === 0 && view.followed;
  const still = isStill && voice.line('plain', hasCalls ? 'nothing_but_calls' : 'nothing');
  return [...out, ...calls, still, back].filter((line) => line !== false);
}

/** Whether something that leaves could be a capability, for all that is known. */
export function hasUnreadObjects({ signer, sends, reach }: TransactionView): boolean {
  const leaving = [...sends.filter(({ to }) => to === null || to !== signer), ...reach];
  return leaving.some(
    ({ objectId, isCoin, type }) => objectId !== null && !isCoin && type === null,
  );
}

/** What qualifies those lines, and the gas. */
export function noteLines(view: TransactionView, voice: Voice): Line[] {
  const { gas, signer, objectsState, status } = view;
  const budget = coinText(voice, SUI, gas.budget ?? '0');
  const payer = gas.owner === signer ? 'you' : 'other';
  const values = { budget, owner: voice.address(gas.owner) };
  const isReading = objectsState === 'reading';
  return [
    status === 'failure' && voice.line('caution', 'aborted'),
    !view.followed && voice.line('caution', 'not_followed'),
    hasUnreadObjects(view) &&
      (isReading ? voice.line('note', 'reading_objects') : voice.line('caution', 'unread_objects')),
    voice.line('note', gas.budget === null ? `gas_open_${payer}` : `gas_${payer}`, values),
  ].filter((line) => line !== false);
}

export function reachLines({ reach }: TransactionView, voice: Voice): Line[] {
  return groupsOf(reach, (it) => [it.package, it.function, it.access]).map(([first, all]) =>
    voice.line('plain', `reach_${first.access}`, {
      call: callOf(first),
      assets: voice.assets(all),
    }),
  );
}

export function inputLines({ objects }: TransactionView, voice: Voice): Line[] {
  return Object.entries(objects).map(([id, { type, owner, coinType, amount, name }]) => {
    const what =
      amount === null ? objectText(voice, id, type, name) : coinText(voice, coinType, amount);
    const assets = [...voice.list([what]), { text: amount || name ? ` ${shortId(id)}` : '' }];
    if (owner === 'shared' || owner === 'immutable' || owner === 'other')
      return voice.line('plain', `input_${owner}`, { assets });
    return voice.line('plain', 'input_owned', { assets, owner: voice.address(owner) });
  });
}
