import { client } from './channel';

export interface RootStatus {
  /** `pinned`: the copy that came with the extension. `tuf`: one fetched from Sigstore since. */
  source: 'pinned' | 'tuf';
  /** ISO 8601. When the root in use was last known to be Sigstore's newest. */
  updatedAt: string;
  /** Why the last refresh failed. Null once one succeeds. */
  lastError: string | null;
}

/** What the options page asks the worker about Sigstore's public root. */
export interface RootProtocol {
  rootStatus(data: null): RootStatus;
  /** Tries now. A failure comes back in `lastError`. */
  refreshRoot(data: null): RootStatus;
}

export const askRoot = client<RootProtocol>();
