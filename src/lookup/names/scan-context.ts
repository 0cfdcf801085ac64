import type { MvrClient } from '../../services/mvr';
import type { IndexRow, Part, Saved } from './saved-index';

/** What the steps of one scan of the registry share. */
export interface ScanContext {
  mvr: MvrClient;
  parts: Saved<Part>;
  /** Runs a request in its turn. Once one has failed, the rest are not sent. */
  inTurn<Value>(request: () => Promise<Value>): Promise<Value>;
  /** Takes rows as they come, for those who wait for one package's name. */
  found(rows: IndexRow[]): void;
}
