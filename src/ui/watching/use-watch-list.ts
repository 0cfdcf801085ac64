import { askWatch, type WatchedPackage } from '../../extension/messages/watch-protocol';
import { onWatchChanged } from '../../extension/watch/store';
import type { Async } from '../kit/use-async';
import { useCurrent } from '../kit/use-current';

const readList = (): Promise<WatchedPackage[]> => askWatch('listWatched', null);

/** The watch list, kept current. */
export function useWatchList(): Async<WatchedPackage[]> {
  return useCurrent(readList, onWatchChanged);
}
