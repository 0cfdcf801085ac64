import type { AuthorityView } from '../../lookup/authority/views';
import type { Control, HolderMark } from '../../lookup/control';

/** Null where the holder is not known, which is no news. */
export function controlOf(authority: AuthorityView): Control | null {
  const { holder, policy, objectVersion } = authority;
  const mark = markOf(authority);
  const signers =
    holder.kind === 'address' && holder.aliases
      ? [...holder.aliases.others, ...(holder.aliases.ownKey ? [holder.address] : [])].sort()
      : null;
  return mark && { holder: mark, policy, signers, objectVersion };
}

function markOf({ immutable, holder }: AuthorityView): HolderMark | null {
  if (immutable) return { kind: 'nobody' };
  switch (holder.kind) {
    case 'address':
      return { kind: 'address', id: holder.address };
    case 'object':
      // The nearest owner is in the cap's own bytes, while its parent may fail to be read.
      return { kind: 'object', id: holder.objectId };
    case 'wrapped':
      return holder.wrapper ? { kind: 'object', id: holder.wrapper.objectId } : { kind: 'inside' };
    case 'shared':
      return { kind: 'shared' };
    default:
      return null;
  }
}
