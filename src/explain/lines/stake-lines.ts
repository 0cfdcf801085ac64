import { groupsOf } from '../../base/groups';
import { shortId } from '../../sui/ids';
import type { Entry } from '../ledger/entries';
import { isCapability, outerType, type Asset } from '../ledger/holding';
import { KIOSK_CAP_TYPE } from '../ledger/kiosk-calls';
import type { Ledger } from '../ledger/ledger';
import { bareType } from './asset-names';
import type { Line, Piece } from './line';
import type { Key, Voice } from './voice';

/** Each of these is said once, with a list of packages. */
const FOR_ALL_PACKAGES: Key[] = ['stake_passed_on', 'stake_shared'];

/** What code can do to things that it is only lent. `own` is about the signer's, `shared` the rest. */
export function stakeLines(
  ledger: Ledger,
  held: ReadonlySet<string>,
  voice: Voice,
): { own: Line[]; shared: Line[] } {
  const handed = ledger.entries.filter(({ fate }) => fate.kind === 'handed');
  const stakes = handed.flatMap((entry) => {
    const key = stakeOf(ledger, entry, held);
    return key && entry.call ? [{ key, asset: entry.asset, target: entry.call.target }] : [];
  });
  const withKioskCap = new Set(
    stakes.filter((it) => it.key === 'stake_kiosk').map((it) => it.target),
  );
  const rest = stakes.filter(
    ({ asset, target }) => !(withKioskCap.has(target) && bareType(asset.type ?? '') === 'Kiosk'),
  );
  const groups = groupsOf(rest, ({ key, target }) => [
    key,
    !FOR_ALL_PACKAGES.includes(key) && voice.title(target),
  ]);
  const lines = groups.map(([{ key }, all]) => {
    const titles = [...new Set(all.map(({ target }) => voice.title(target)))];
    const things = [...new Set(all.map(({ asset }) => thingOf(asset)))];
    const values = { packages: asPackages(voice.list(titles, 2)), things: voice.list(things, 3) };
    return voice.line(key === 'stake_shared' ? 'note' : 'call', key, values);
  });
  return {
    own: lines.filter(({ kind }) => kind === 'call'),
    shared: lines.filter(({ kind }) => kind === 'note'),
  };
}

function stakeOf(ledger: Ledger, entry: Entry, held: ReadonlySet<string>): Key | null {
  const { asset, fate, call } = entry;
  if (fate.kind !== 'handed') return null;
  if (asset.source === 'shared' && asset.objectId !== null) {
    if (fate.access === 'read') return null;
    return held.has(asset.objectId) ? 'stake_change' : 'stake_shared';
  }
  const giver = ledger.calls.get(asset.dependsOn ?? -1)?.call.target;
  const isPassedOn = asset.source === 'returned' && giver !== undefined && giver !== call?.target;
  // A borrowed capability has its whole power.
  if (outerType(asset) === KIOSK_CAP_TYPE && (isPassedOn || ledger.isOwn(asset)))
    return 'stake_kiosk';
  const isLent = fate.access === 'read' || fate.access === 'change';
  if (isCapability(asset) && ledger.isOwn(asset) && isLent) return 'stake_power';
  if (fate.access === 'read') return null;
  if (isPassedOn) return 'stake_passed_on';
  if (!ledger.isOwn(asset) || asset.isCoin || fate.access === 'take') return null;
  if (fate.access === 'change') return 'stake_change';
  if (isCapability(asset)) return 'stake_power_unread';
  return entry.held.isInput ? 'stake_keep' : null;
}

function thingOf({ type, objectId, isCoin }: Asset): string {
  if (isCoin) return 'Coin';
  return type === null ? `object ${shortId(objectId ?? '0x0')}` : bareType(type);
}

function asPackages(pieces: Piece[]): Piece[] {
  return pieces.map((piece) => (piece.style ? { ...piece, style: 'package' } : piece));
}
