import { isSystemPackage } from '../sui/ids';
import type { Part } from './inquiry';
import { accessIn } from './ledger/entries';
import { isCapability } from './ledger/holding';
import { isHome } from './ledger/leaving';
import { coinsGivenAway } from './rules/funds-tests';
import type { Situation } from './rules/situation';

/** A kind of evidence that is missing, and that could have raised a warning. */
export type UnreadPart = 'steps' | 'objects' | 'code' | 'balances' | 'labels' | 'lists';

export interface Unread {
  part: UnreadPart;
  /** It has been asked for, and the answer has yet to come. */
  isReading: boolean;
}

export function findUnread(situation: Situation): Unread[] {
  const { ledger, chain, inquiry, funds } = situation;
  const moving = ledger.entries.filter((it) => accessIn(it) !== 'read' && !isHome(ledger, it));
  const hasUnreadObject = moving.some(
    ({ asset }) => asset.isUnread && (asset.isCoin || asset.type === null),
  );
  const given = new Set(moving.filter((it) => accessIn(it) === 'unknown').map((it) => it.command));
  // A result of unknown type can be a capability, or the proceeds of a swap.
  const unreadCalls = [...ledger.calls].filter(
    ([command, { outputs }]) =>
      given.has(command) ||
      (!isRead(command) &&
        outputs.some((it) => it.returnedBy === command && !it.isCoin && it.type === null)),
  );
  const lacksBalance = coinsGivenAway(situation).some(({ coinType, assets }) => {
    if (coinType === null || assets.some(({ gasCoin }) => gasCoin)) return false;
    const { total = null, isBalance } = funds.get(coinType) ?? {};
    return total === null || (!isBalance && inquiry.parts.balances === 'reading');
  });
  const isAwaited = (part: Part): boolean => inquiry.parts[part] === 'reading';
  const parts: [UnreadPart, isUnread: boolean, isReading: boolean][] = [
    ['steps', !ledger.followed, false],
    ['objects', hasUnreadObject || ledger.hasUnreadTarget, isAwaited('objects')],
    [
      'code',
      unreadCalls.length > 0,
      unreadCalls.every(([, { call }]) => isAwaited(`code ${call.target}`)),
    ],
    ['balances', lacksBalance, isAwaited('balances')],
    ['labels', inquiry.parts.labels !== undefined, isAwaited('labels')],
    [
      'lists',
      inquiry.missingLists.length > 0 || isAwaited('lists'),
      inquiry.missingLists.length === 0,
    ],
  ];
  return parts.flatMap(([part, isUnread, isReading]) => (isUnread ? [{ part, isReading }] : []));

  function isRead(command: number): boolean {
    const signature = chain.signatures[command];
    return signature !== null && signature !== undefined && 'parameters' in signature;
  }
}

/** Whether all that the transaction can do to the signer's assets, wherever they are, is known. */
export function isSettled({ ledger, chain }: Situation, unread: Unread[]): boolean {
  const isOpen = ledger.entries.some((entry) => {
    const { fate, asset } = entry;
    if (fate.kind === 'handed') return fate.access !== 'read' || isCapability(asset);
    if (fate.kind === 'placed') return !fate.isOwn;
    if (fate.kind === 'listed') return fate.price === null;
    if ('to' in fate && fate.to === null) return true;
    const isLeaving = fate.kind !== 'used' && !isHome(ledger, entry);
    return isLeaving && asset.isCoin && asset.amount === null && !asset.gasCoin;
  });
  // Any package's code acts in the sender's name, whatever it is given.
  const opensLaterLoss =
    [...ledger.calls.values()].some(({ call }) => !isSystemPackage(call.target)) ||
    ledger.acts.some(({ kind }) =>
      ['alias-added', 'aliases-replaced', 'allowance'].includes(kind),
    ) ||
    chain.transaction.commands.some(({ kind }) => kind === 'Upgrade');
  const isUnread = unread.some(({ part }) => ['steps', 'objects', 'code'].includes(part));
  return !isOpen && !opensLaterLoss && !isUnread && ledger.parties.otherSender === null;
}
