import { inertText } from '../../base/inert-text';
import type { Outcome, TransactionView } from '../../lookup/transaction/views';
import type { Abort, Effects } from '../../movements/effects';
import { SUI } from '../../movements/facts';
import { KNOWN_COINS } from '../../movements/known-coins';
import { coinText, objectText } from './asset-text';
import { fill, type Line, type Piece } from './line';
import { groupsOf } from './summary-lines';
import type { Voice } from './voice';

const MOST_OTHERS = 3;

/** A prediction and a real result read alike. The cause of a fault is the caller's to show. */
export function outcomeLines(view: TransactionView, outcome: Outcome, voice: Voice): Line[] {
  const source = view.status === 'pasted' ? 'preview' : 'effects';
  if (outcome.status === 'unavailable') return [voice.line('caution', `${source}_unavailable`)];
  const labels = { ...voice, coins: { ...voice.coins, ...outcome.coins } };
  const { status, error, mockGas, complete } = outcome;
  const changes = changeLines(view.signer, outcome, labels);
  const isStill = status === 'success' && complete && !mockGas && changes.own.length === 0;
  return [
    status === 'failure' && voice.line('caution', `${source}_fails`, { why: why(error, voice) }),
    ...changes.own,
    isStill && voice.line('plain', source === 'preview' ? 'no_change_you' : 'no_change_other'),
    ...changes.others,
    mockGas && voice.line('caution', 'mock_gas'),
    !complete && voice.line('caution', 'incomplete'),
    feeLine(view.signer, outcome, voice),
    source === 'preview' && voice.line('note', 'preview_caveat'),
  ].filter((line) => line !== false);
}

function changeLines(signer: string | null, effects: Effects, voice: Voice) {
  const coins = effects.balanceChanges
    .toSorted((a, b) => Number(KNOWN_COINS.has(b.coinType)) - Number(KNOWN_COINS.has(a.coinType)))
    .map(({ address, coinType, amount }) => ({
      address,
      isGain: !amount.startsWith('-'),
      text: coinText(voice, coinType, amount),
    }));
  const objects = effects.objectChanges.flatMap(({ objectId, type, name, from, to }) => {
    const text = objectText(voice, objectId, type, name);
    return [
      ...(from === null ? [] : [{ address: from, isGain: false, text }]),
      ...(to === null ? [] : [{ address: to, isGain: true, text }]),
    ];
  });
  const groups = groupsOf([...coins, ...objects], (it) => [it.address, it.isGain])
    .sort(([a], [b]) => Number(a.isGain) - Number(b.isGain))
    .map(([{ address, isGain }, all]) => {
      const kind = address !== signer ? 'note' : isGain ? 'in' : 'out';
      const assets = voice.list(all.map(({ text }) => text));
      return voice.act(kind, isGain ? 'get' : 'lose', address, { assets });
    });
  const others = groups.filter(({ kind }) => kind === 'note');
  const count = String(others.length - MOST_OTHERS);
  const rest = others.length > MOST_OTHERS ? [voice.line('note', 'more_others', { count })] : [];
  return {
    own: groups.filter(({ kind }) => kind !== 'note'),
    others: [...others.slice(0, MOST_OTHERS), ...rest],
  };
}

function feeLine(signer: string | null, { fee, gasOwner }: Effects, voice: Voice): Line {
  const key = fee.startsWith('-') ? 'refund' : 'fee';
  const values = { amount: coinText(voice, SUI, fee), owner: voice.address(gasOwner) };
  return voice.line('note', gasOwner === signer ? key : `${key}_other`, values);
}

function why(error: Abort | null, { messages }: Voice): Piece[] {
  if (!error) return fill(messages('abort_unknown'));
  const { name, code, place, message } = error;
  if (place === null || (name ?? code) === null) return [{ text: inertText(message) }];
  const values = {
    name: inertText(name ?? ''),
    code: inertText(code ?? ''),
    place: inertText(place),
  };
  return fill(messages(name === null ? 'abort_coded' : 'abort_named'), values);
}
