import { askWatch, type WatchedPackage } from '../../protocol/watch';
import { onWatchChanged } from '../../storage/watch-list/store';
import type { Async } from '../kit/use-async';
import { useCurrent } from '../kit/use-current';

const readList = (): Promise<WatchedPackage[]> => askWatch('listWatched', null);

/** The watch list, kept current. */
export function useWatchList(): Async<WatchedPackage[]> {
  return useCurrent(readList, onWatchChanged);
}
