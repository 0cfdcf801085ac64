/** What the scripts of one document share, on the global object that the page cannot reach. */
export interface Link {
  /** Names this document to the worker. */
  script: string;
  /** The outbox that holds the newest request, until the worker has taken it. */
  behind: object | null;
  /** Set by the panel once it is loaded. */
  refreshPanel?: () => void;
  /** Set by the bridge, so that a second copy can take its place. */
  stopBridge?: () => void;
}

// A symbol, since an element's `id` would show up under a plain name.
const KEY = Symbol.for('sui-provenance:wallet');

export function documentLink(): Link {
  const shared: typeof globalThis & { [KEY]?: Link } = globalThis;
  // `randomUUID` is missing on http pages.
  const script = crypto.getRandomValues(new Uint32Array(3)).join('-');
  return (shared[KEY] ??= { script, behind: null });
}
