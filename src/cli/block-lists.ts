import { createBlockLists, LIST_LIFETIME_MS } from '../lookup/cautions/block-lists';
import type { Lists } from '../lookup/cautions/find-listed';
import { createHttp } from '../services/http';
import type { Invocation } from './arguments';
import { cacheFolder, diskStore } from './disk-store';
import { printError } from './output';

/** The block lists, if `--block-lists` asks for them. A failed download is told, and ends nothing. */
export async function openBlockLists({ flags, signal }: Invocation): Promise<Lists> {
  if (!flags['block-lists']) return null;
  // A folder of their own, where no other download can push out the last good copy.
  const lists = createBlockLists(createHttp({ signal }), diskStore(`${cacheFolder()}-block-lists`));
  for (const { problem, fetchedAt } of await lists.refresh(LIST_LIFETIME_MS, ['package', 'coin'])) {
    if (problem === null) continue;
    const copy =
      fetchedAt && `The copy of ${new Date(fetchedAt).toISOString().slice(0, 10)} is used.`;
    printError(`${problem} ${copy ?? 'Nothing is checked against it.'}`);
  }
  return lists;
}
