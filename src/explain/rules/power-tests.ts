import { Fault } from '../../base/errors';
import { parseAliases } from '../../sui/accounts/aliases';
import { FRAMEWORK } from '../../sui/ids';
import { knownPackage } from '../../sui/known-packages';
import type { Act, Entry } from '../ledger/entries';
import { isCapability, outerType, type Asset } from '../ledger/holding';
import { isAtStake } from '../ledger/leaving';
import { bareType } from '../lines/asset-names';
import { checkOf, originalIdIn } from '../packages/package-lines';
import { say, type Match } from './rule';
import type { Situation } from './situation';

const nameOf = ({ type }: Asset) => ({ capability: bareType(type ?? '') });

function capabilityEntries({ ledger }: Situation): Entry[] {
  return ledger.entries.filter(({ asset }) => isCapability(asset) && isAtStake(ledger, asset));
}

export function capabilityLeaves(situation: Situation): Match[] {
  const sent = situation.away.filter(({ asset }) => isCapability(asset));
  return [
    ...sent.map(({ asset, entry }): Match => ({
      command: entry.command,
      sentence: 'capability',
      values: nameOf(asset),
    })),
    ...capabilityEntries(situation).flatMap((entry) => {
      const sentence = lossOf(situation, entry);
      return sentence ? [{ command: entry.command, sentence, values: nameOf(entry.asset) }] : [];
    }),
  ];
}

function lossOf(situation: Situation, entry: Entry): Match['sentence'] | null {
  const { fate, asset, held, call } = entry;
  if (fate.kind === 'destroyed') return 'capability_destroyed';
  if (fate.kind === 'frozen' || fate.kind === 'listed') return 'capability';
  if (fate.kind === 'placed') return fate.isOwn ? null : 'capability';
  if (fate.kind !== 'handed' || !call) return null;
  if (fate.access === 'take') return staysWithSigner(situation, entry) ? null : 'capability';
  // Most calls only borrow one, so an unread function warns only for the weightiest: Sui's own.
  const isAwaited = situation.inquiry.parts[`code ${call.target}`] === 'reading';
  const mayKeep = fate.access === 'unknown' && !isAwaited && situation.ledger.endOf(held) === null;
  return mayKeep && outerType(asset).startsWith(FRAMEWORK) ? 'capability_unread' : null;
}

function staysWithSigner({ chain, inquiry, ledger }: Situation, { asset, call }: Entry): boolean {
  if (!call) return false;
  const taker = originalIdIn(chain, inquiry, call.target);
  // A package that lends a capability and takes it back gains nothing that it did not have.
  const giver = ledger.calls.get(asset.returnedBy ?? -1)?.call.target;
  if (giver !== undefined && originalIdIn(chain, inquiry, giver) === taker) return true;
  // This wraps a kiosk's cap in one that only the sender can ever hold.
  const isPersonal = call.module === 'personal_kiosk' && ['new', 'default'].includes(call.function);
  return isPersonal && knownPackage(taker)?.title === 'Kiosk transfer rules';
}

export function capabilityUsed(situation: Situation): Match[] {
  return capabilityEntries(situation).flatMap(({ command, call, asset, fate }): Match[] => {
    const isLent = 'access' in fate && fate.access !== 'take';
    if (!call || !isLent) return [];
    const values = { package: situation.voice.title(call.target), ...nameOf(asset) };
    return [{ command, sentence: 'uses_capability', values }];
  });
}

/** Turns each act of one kind into its matches. */
export function acts<Kind extends Act['kind']>(
  kind: Kind,
  match: (act: Act & { kind: Kind }, situation: Situation) => Omit<Match, 'command'> | null,
): (situation: Situation) => Match[] {
  return (situation) =>
    situation.ledger.acts
      .filter((act): act is Act & { kind: Kind } => act.kind === kind)
      .flatMap((act) => {
        const found = match(act, situation);
        return found ? [{ command: act.command, ...found }] : [];
      });
}

export const addressOrAnother = (address: string | null): { address: string } => ({
  address: address ?? say('another_address'),
});

export const aliasesReplaced = acts('aliases-replaced', ({ addresses }, { ledger }) => {
  if (addresses === null) return { sentence: 'account_handover', values: addressOrAnother(null) };
  const others = addresses.filter((address) => address !== ledger.parties.sender);
  if (others.length === 0) return null;
  const sentence = others.length === addresses.length ? 'account_replaced' : 'account_handover';
  // Sui allows eight.
  return { sentence, values: { address: others.slice(0, 8).join(', ') } };
});

export const ownKeyRemoved = acts('alias-removed', ({ address, aliasesId }, { ledger, chain }) => {
  const { sender } = ledger.parties;
  if (address === null || sender === null) return { sentence: 'alias_unread' };
  if (address !== sender) return null;
  const added = ledger.acts.flatMap((act) => (act.kind === 'alias-added' && act.address) || []);
  const contents = chain.inputs.get(aliasesId ?? '')?.contents;
  const others = contents ? [...aliasesIn(sender, contents), ...added].slice(0, 8) : [];
  return {
    sentence: 'own_key_removed',
    values: { address: others.join(', ') || say('other_aliases') },
  };
});

function aliasesIn(address: string, contents: Uint8Array): string[] {
  try {
    return parseAliases(address, contents).others;
  } catch (error) {
    if (error instanceof Fault) return [];
    throw error;
  }
}

/** Only the newest version of a package can be upgraded. */
export function upgradeIsStale({ chain, inquiry, hasRun }: Situation): Match[] {
  return chain.transaction.commands.flatMap((it, command): Match[] => {
    if (it.kind !== 'Upgrade' || hasRun) return [];
    const { version, latestVersion } = checkOf(inquiry, chain.idOf(it.target));
    const isReplaced = version && latestVersion && latestVersion > version;
    return isReplaced ? [{ command, sentence: 'would_fail' }] : [];
  });
}
