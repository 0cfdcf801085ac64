import { type Asset, isEmpty } from '../ledger/holding';
import type { Ledger } from '../ledger/ledger';
import { givingLines } from './giving-lines';
import type { Line, Piece } from './line';
import { stakeLines } from './stake-lines';
import type { Voice } from './voice';
import { summed } from './weight';

/** What the signer gives, what else is at stake, and what they get. There is always a line. */
export function leadLines(
  ledger: Ledger,
  heldForSigner: ReadonlySet<string>,
  isStill: boolean,
  voice: Voice,
): Line[] {
  const giving = [...givingLines(ledger, voice), ...newCodeLines(ledger, voice)];
  const { own, shared } = stakeLines(ledger, heldForSigner, voice);
  const getting = gettingLines(ledger, voice);
  const isSaid = giving.length + own.length + shared.length > 0;
  const otherwise = voice.line('plain', isStill ? 'nothing_leaves' : 'nothing_named');
  return [...(isSaid ? [...giving, ...own] : [otherwise]), ...getting, ...shared];
}

function newCodeLines({ acts, parties }: Ledger, voice: Voice): Line[] {
  return acts.flatMap((act) => {
    if (act.kind !== 'new-code') return [];
    if (act.replaces === null) return voice.act('call', 'publish', parties.sender, {});
    const name: Piece[] = [{ text: voice.title(act.replaces), style: 'package' }];
    return voice.act('call', 'upgrade', parties.sender, { name });
  });
}

function gettingLines(ledger: Ledger, voice: Voice): Line[] {
  const { signer } = ledger.parties;
  const gains = ledger.entries.flatMap(({ fate, asset }) => {
    const isNew = asset.source !== 'wallet' || asset.from !== signer;
    const isGain = fate.kind === 'sent' && fate.to !== null && fate.to === signer && isNew;
    return isGain && !isEmpty(asset) ? [asset] : [];
  });
  if (gains.length === 0) return [];
  const spent = new Set(
    ledger.entries.flatMap(({ fate, asset }) =>
      fate.kind === 'handed' && ledger.isOwn(asset) && asset.isCoin && !isEmpty(asset)
        ? [asset.coinType]
        : [],
    ),
  );
  const isOpen = (asset: Asset): boolean =>
    asset.isCoin && asset.amount === null && asset.coinType !== null && !asset.gasCoin;
  const isLeftOver = (asset: Asset): boolean => isOpen(asset) && spent.has(asset.coinType);
  const textFor = (asset: Asset): string => {
    if (!isOpen(asset)) return voice.names.asset(asset);
    const coin = voice.names.coin(asset.coinType);
    return isLeftOver(asset) ? voice.text('left_over', { coin }) : coin;
  };
  const all = summed(gains);
  const ordered = [...all.filter((it) => !isLeftOver(it)), ...all.filter(isLeftOver)];
  return [
    voice.act('in', 'get', signer, { assets: voice.list([...new Set(ordered.map(textFor))]) }),
  ];
}
