import type { Control, ControlChange, HolderMark } from '../../lookup/control';
import type { WatchEntry } from '../../storage/watch-list/schema';

/** Enough to see a cap go round, and a bound on what is stored. */
const MOST_MOVES = 10;

/** The entry after a reading of who can upgrade it. The first reading is no change. */
export function observeControl(entry: WatchEntry, seen: Control | null): WatchEntry {
  const before = entry.control;
  if (!seen || (before && isOlder(seen, before))) return entry;
  if (!before) return { ...entry, control: seen };

  const moved = hasMoved(before.holder, seen.holder);
  const kept = moved ? null : before;
  const control: Control = {
    holder: kept && seen.holder.kind === 'inside' ? kept.holder : seen.holder,
    policy: seen.policy ?? before.policy,
    signers: seen.signers ?? kept?.signers ?? null,
    objectVersion: seen.objectVersion ?? before.objectVersion,
  };
  const news: ControlChange[] = [];
  if (moved) news.push({ kind: 'holder', from: before.holder, to: seen.holder });
  if (before.policy && seen.policy && before.policy !== seen.policy) {
    news.push({ kind: 'policy', from: before.policy, to: seen.policy });
  }
  const isTold = entry.changes.some(({ kind }) => kind === 'aliases');
  if (!isTold && kept?.signers && seen.signers && kept.signers.join() !== seen.signers.join()) {
    news.push({ kind: 'aliases' });
  }
  const all = [...entry.changes, ...news];
  const dropped = all.filter(({ kind }) => kind === 'holder').slice(1, 1 - MOST_MOVES);
  return { ...entry, control, changes: all.filter((change) => !dropped.includes(change)) };
}

/** A lagging node shows an earlier holder, and a cap that is gone never comes back. */
function isOlder(seen: Control, before: Control): boolean {
  if (before.holder.kind === 'nobody') return true;
  return (seen.objectVersion ?? Infinity) < (before.objectVersion ?? 0);
}

/** Finding the object that a cap is inside, or failing to, moves nothing. */
function hasMoved(from: HolderMark, to: HolderMark): boolean {
  const kinds = [from.kind, to.kind];
  if (kinds.includes('inside') && kinds.includes('object')) return false;
  return from.kind !== to.kind || ('id' in from && 'id' in to && from.id !== to.id);
}
