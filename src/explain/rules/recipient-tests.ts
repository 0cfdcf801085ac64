import { isKeyless } from '../../sui/accounts/keyless';
import { shortId } from '../../sui/ids';
import { knownPackage } from '../../sui/known-packages';
import { listTargets } from '../../sui/transaction/targets';
import type { Entry } from '../ledger/entries';
import { isCapability, type Asset } from '../ledger/holding';
import { isHome, stakesIn } from '../ledger/leaving';
import type { Ledger } from '../ledger/ledger';
import { priceText } from '../lines/giving-lines';
import type { Match } from './rule';
import type { Situation } from './situation';

/** 0.01 SUI. */
const GIVEAWAY_PRICE = 10_000_000n;

/** What a call has just made is often shared or frozen, and was never the signer's to lose. */
function isOfValue(ledger: Ledger, asset: Asset): boolean {
  return ledger.isOwn(asset) || asset.isCoin || isCapability(asset);
}

/** Each offer in a kiosk that outlasts the transaction. */
export function offers({ ledger, voice }: Situation): (Match & { isGiveaway: boolean })[] {
  return ledger.entries.flatMap(({ command, asset, fate }) => {
    if (fate.kind !== 'listed') return [];
    const capEnd = fate.purchaseCap && ledger.endOf(fate.purchaseCap);
    const isOnlySigners = capEnd !== null && isHome(ledger, capEnd);
    const isGiveaway = !isOnlySigners && (fate.price ?? 0n) < GIVEAWAY_PRICE;
    const sentence =
      `${isGiveaway ? 'open_listed' : 'for_sale'}${fate.purchaseCap ? '_cap' : ''}` as const;
    const values = { asset: voice.names.asset(asset), price: priceText(fate.price, voice) };
    return [{ command, sentence, values, isGiveaway }];
  });
}

export function openToAnyone(situation: Situation): Match[] {
  const { ledger, away, voice } = situation;
  const opened = away.filter(
    ({ asset, entry }) => entry.fate.kind === 'opened' && isOfValue(ledger, asset),
  );
  return [
    ...opened.map(({ asset, entry }): Match => {
      return {
        command: entry.command,
        sentence: 'open_shared',
        values: { asset: voice.names.asset(asset) },
      };
    }),
    ...offers(situation).filter(({ isGiveaway }) => isGiveaway),
  ];
}

/** The first thing that each other address is sent. */
function recipients({ away }: Situation): Map<string, Entry> {
  const found = new Map<string, Entry>();
  for (const { entry } of away) {
    const to = entry.fate.kind === 'sent' ? entry.fate.to : null;
    if (to !== null && !found.has(to)) found.set(to, entry);
  }
  return found;
}

export function unrecoverable(situation: Situation): Match[] {
  const { ledger, voice } = situation;
  const frozen = stakesIn(
    ledger,
    ledger.entries.filter(({ fate }) => fate.kind === 'frozen'),
  );
  const sent = recipients(situation);
  const packages = sent.size > 0 ? packagesNamed(situation) : new Set();
  const sentenceFor = (to: string): Match['sentence'] | null => {
    if (packages.has(to) || knownPackage(to)) return 'unrecoverable_package';
    if (isKeyless(to)) return 'unrecoverable_keyless';
    return /^0x0{24}|0{24}$/.test(to) ? 'unrecoverable_foreign' : null;
  };
  return [
    ...frozen.flatMap(({ asset, entry: { command } }): Match[] => {
      const values = { asset: voice.names.asset(asset) };
      return isOfValue(ledger, asset)
        ? [{ command, sentence: 'unrecoverable_frozen', values }]
        : [];
    }),
    ...[...sent].flatMap(([to, { command, asset }]) => {
      const sentence = sentenceFor(to);
      return sentence
        ? [{ command, sentence, values: { asset: voice.names.asset(asset), address: shortId(to) } }]
        : [];
    }),
  ];
}

/** Every ID that the evidence shows to be a package's. */
function packagesNamed({ chain, ledger }: Situation): Set<string> {
  const types = new Set(ledger.holdings.flatMap(({ type, coinType }) => type ?? coinType ?? []));
  return new Set([
    ...(chain.evidence.packageAddresses ?? []),
    ...chain.objects.packages.map(({ id }) => id),
    ...listTargets(chain.transaction).map(({ target }) => chain.idOf(target)),
    ...[...types].flatMap((type) => type.match(/0x[0-9a-f]{64}/g) ?? []),
  ]);
}

/** Wallets shorten an address to its ends, and an address with the same ends is cheap to make. */
export function lookAlikeRecipient(situation: Situation): Match[] {
  const { signer } = situation.ledger.parties;
  const ends = (address: string): string => address.slice(2, 6) + address.slice(-4);
  return [...recipients(situation)]
    .filter(([to]) => signer !== null && ends(to) === ends(signer))
    .map(([address, { command }]) => ({
      command,
      sentence: 'look_alike_recipient',
      values: { address },
    }));
}
