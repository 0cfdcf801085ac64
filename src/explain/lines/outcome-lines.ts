import { groupsOf } from '../../base/groups';
import { cutInert, inertText } from '../../base/inert-text';
import { FRAMEWORK, shortId } from '../../sui/ids';
import { knownCoin, SUI_TYPE } from '../../sui/known-coins';
import type { Abort } from '../evidence';
import { isCapability, outerType } from '../ledger/holding';
import type { Ledger } from '../ledger/ledger';
import type { Effects } from '../outcome/effects';
import type { FieldJson } from '../outcome/events';
import type { HeldChange } from '../outcome/held';
import { bareType, isWellKnownType, typeLabel } from './asset-names';
import type { Line, Piece } from './line';
import type { Voice } from './voice';

const MOST_EVENT_CHARS = 600;

/** A prediction and a real result read alike. */
export interface OutcomeLines {
  /** What happens to the signer's things, in their wallet or held for them. */
  own: Line[];
  /** What happens to other addresses and objects. */
  others: Line[];
  events: Line[];
  fee: Line | null;
}

export interface Predicted {
  effects: Effects;
  isPreview: boolean;
  ledger: Ledger;
  heldForSigner: ReadonlySet<string>;
}

export function outcomeLines(outcome: Predicted, voice: Voice): OutcomeLines {
  const { effects, isPreview, ledger } = outcome;
  const { status, error, mockGas, complete } = effects;
  const { signer } = ledger.parties;
  const ofAddresses = addressLines(outcome, voice);
  const ofObjects = effects.heldChanges.flatMap((it) => heldLines(it, outcome, voice));
  const isOwn = ({ kind }: Line): boolean => kind !== 'note';
  const isSaid = ofAddresses.some(isOwn) || ofObjects.some(isOwn);
  const isWalletStill = status === 'success' && complete && !mockGas && !isSaid;
  const unread = effects.heldChanges.filter(
    (it) => it.funds.length + it.items.length === 0 && !holdsNoFunds(it),
  );
  const things = [...new Set(unread.map(({ type }) => (type ? bareType(type) : '')))].filter(
    Boolean,
  );
  const own = [
    error &&
      voice.line('caution', isPreview ? 'preview_fails' : 'effects_fails', {
        why: why(error, voice),
      }),
    ...ofAddresses.filter(isOwn),
    ...ofObjects.filter(isOwn),
    isWalletStill && voice.line('plain', 'wallet_still'),
    unread.length > 0 &&
      voice.line('note', things.length > 0 ? 'changes_unread' : 'changes_hidden', {
        things: voice.list(things, 3),
      }),
    mockGas && voice.line('caution', 'mock_gas'),
    !complete && voice.line('caution', 'incomplete'),
  ];
  return {
    own: own.filter((line) => line !== false && line !== null),
    others: [...ofObjects, ...ofAddresses].filter((line) => !isOwn(line)),
    events: eventLines(effects, voice),
    fee: feeLine(signer, effects, voice),
  };
}

/** Sui's own capabilities change when they are used, and have no place for funds. */
function holdsNoFunds(change: HeldChange): boolean {
  return isCapability(change) && outerType(change).startsWith(FRAMEWORK);
}

function addressLines({ effects, ledger }: Predicted, voice: Voice): Line[] {
  const { signer } = ledger.parties;
  const isPayment = ledger.entries.some(
    ({ fate, asset }) =>
      ['handed', 'staked', 'paid'].includes(fate.kind) && asset.isCoin && ledger.isOwn(asset),
  );
  const isKnown = ({ coinType }: { coinType: string }): number =>
    Number(knownCoin(coinType) !== null);
  const coins = effects.balanceChanges
    .toSorted((a, b) => isKnown(b) - isKnown(a))
    .map(({ address, coinType, amount }) => {
      const loss = isPayment && address === signer ? 'pay' : 'lose';
      return {
        address,
        verb: amount.startsWith('-') ? loss : 'get',
        text: voice.names.amount(coinType, amount),
      } as const;
    });
  const objects = effects.objectChanges.flatMap(({ from, to, amount, ...object }) => {
    const text = voice.names.object({ ...object, amount: amount === null ? null : BigInt(amount) });
    return [
      ...(from === null ? [] : [{ address: from, verb: 'lose', text } as const]),
      ...(to === null ? [] : [{ address: to, verb: 'get', text } as const]),
    ];
  });
  return groupsOf([...coins, ...objects], (it) => [it.address, it.verb])
    .sort(([a], [b]) => Number(a.verb === 'get') - Number(b.verb === 'get'))
    .map(([{ address, verb }, all]) => {
      const kind = address !== signer ? 'note' : verb === 'get' ? 'in' : 'out';
      return voice.act(kind, verb, address, { assets: voice.list(all.map(({ text }) => text)) });
    });
}

function heldLines(change: HeldChange, { ledger, heldForSigner }: Predicted, voice: Voice): Line[] {
  const { objectId, type, funds, items } = change;
  const moved = [
    ...funds.map((it) => ({
      isGain: !it.amount.startsWith('-'),
      text: voice.names.amount(it.coinType, it.amount),
    })),
    ...items.map((it) => ({ isGain: it.isGain, text: voice.names.object(it) })),
  ];
  if (moved.length === 0) return [];
  const isInWallet = ledger.holdings.some(
    (it) => it.objectId === objectId && it.isInput && ledger.isOwn(it),
  );
  const isSigners = objectId !== null && (isInWallet || heldForSigner.has(objectId));
  return [false, true].flatMap((isGain) => {
    const texts = moved.filter((it) => it.isGain === isGain).map(({ text }) => text);
    if (texts.length === 0) return [];
    // A stranger's object can name anybody as its owner, so funds that go into one are no gain.
    const isOwn = isSigners && (!isGain || isWellKnownType(type ?? ''));
    const thing = type && objectId && `${bareType(type)}${isOwn ? '' : ` ${shortId(objectId)}`}`;
    const key = !thing ? 'holder_unknown' : isOwn ? 'holder_own' : 'holder_named';
    const holder = voice.text(key, { thing: thing ?? '' });
    const kind = !isOwn ? 'note' : isGain ? 'in' : 'out';
    return voice.line(kind, isGain ? 'held_in' : 'held_out', { assets: voice.list(texts), holder });
  });
}

function eventLines({ events, eventsComplete }: Effects, voice: Voice): Line[] {
  const lines = events.map(({ type, fields }): Line => {
    const name: Piece = { text: typeLabel(type), style: 'asset' };
    const text = fields === null ? '' : ` ${cutInert(fieldsText(fields), MOST_EVENT_CHARS)}`;
    return { kind: 'plain', pieces: [name, { text }] };
  });
  return eventsComplete ? lines : [...lines, voice.line('note', 'more_events')];
}

/** A string is quoted unless it is a number or an ID, so that it cannot pass for further fields. */
function fieldsText(value: FieldJson): string {
  if (typeof value === 'string')
    return /^(\d+|0x[0-9a-f]*)$/.test(value) ? value : JSON.stringify(value);
  if (Array.isArray(value)) return `[${value.map(fieldsText).join(', ')}]`;
  if (value === null || typeof value === 'boolean') return String(value ?? 'none');
  const fields = Object.entries(value).map(([name, field]) => `${name}: ${fieldsText(field)}`);
  return `{ ${fields.join(', ')} }`;
}

function feeLine(signer: string | null, { fee, gasOwner }: Effects, voice: Voice): Line {
  const key = fee.startsWith('-') ? 'refund' : 'fee';
  const values = { amount: voice.names.amount(SUI_TYPE, fee), owner: voice.address(gasOwner) };
  return voice.line('note', gasOwner === signer ? key : `${key}_sponsored`, values);
}

function why({ name, code, place, message }: Abort, voice: Voice): Piece[] {
  if (place === null || (name ?? code) === null) return [{ text: inertText(message) }];
  const values = {
    name: inertText(name ?? ''),
    code: inertText(code ?? ''),
    place: inertText(place),
  };
  return voice.line('plain', name === null ? 'abort_coded' : 'abort_named', values).pieces;
}
