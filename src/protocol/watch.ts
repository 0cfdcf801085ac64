import type { WatchChange } from '../lookup/summary';
import { client } from './channel';

/** All the versions of a package, named by the ID of the first. */
export interface LineageRef {
  network: string;
  originalId: string;
}

export interface WatchedPackage extends LineageRef {
  /** The latest version that has been seen, and its name. */
  packageId: string;
  version: number;
  name: string | null;
  /** Oldest first. Empty once dismissed. */
  changes: WatchChange[];
}

/** What our own pages ask the worker about the watch list. */
export interface WatchProtocol {
  listWatched(data: null): WatchedPackage[];
  /**
   * Watches the lineage of any of its versions, from its latest version on. Throws an `InputError`
   * if the ID is no package, and a `Fault` if the lineage cannot be read.
   */
  watch(data: { network: string; packageId: string }): WatchedPackage;
  unwatch(data: LineageRef): null;
  dismissChanges(data: LineageRef): null;
}

export const askWatch = client<WatchProtocol>();
