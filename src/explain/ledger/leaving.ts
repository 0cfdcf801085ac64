import type { Entry } from './entries';
import { isEmpty, type Asset } from './holding';
import type { Ledger } from './ledger';
import { isSigners } from './parties';

/** Whether it goes to the signer, or stays with whoever has it. */
export function isHome({ parties }: Ledger, { fate, asset }: Entry): boolean {
  return fate.kind === 'sent' && fate.to !== null && [parties.signer, asset.from].includes(fate.to);
}

/** Whether it goes to another address, on this chain or another, or to whoever takes it first. */
export function isAway(ledger: Ledger, entry: Entry): boolean {
  const { kind } = entry.fate;
  return kind === 'bridged' || kind === 'opened' || (kind === 'sent' && !isHome(ledger, entry));
}

/** Whether the signer has it to lose: it was theirs before, or a call gave it to them. */
export function isAtStake({ parties }: Ledger, asset: Asset): boolean {
  return asset.source !== 'shared' && isSigners(parties, asset.from) && !isEmpty(asset);
}

/** What the signer has at stake in these entries, with what may be inside. Each asset comes once. */
export function stakesIn(ledger: Ledger, entries: Entry[]): { asset: Asset; entry: Entry }[] {
  const found = new Map<Asset, Entry>();
  const opened = new Set<readonly Asset[]>();
  for (const entry of entries) {
    const { contents } = entry.asset;
    for (const asset of [entry.asset, ...(opened.has(contents) ? [] : contents)])
      if (!found.has(asset) && isAtStake(ledger, asset)) found.set(asset, entry);
    opened.add(contents);
  }
  return [...found].map(([asset, entry]) => ({ asset, entry }));
}
