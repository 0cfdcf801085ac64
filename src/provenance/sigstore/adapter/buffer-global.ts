import { Buffer } from 'buffer';

// sigstore-js reads `Buffer` from the global scope, partly while it loads. Browsers have none.
globalThis.Buffer ??= Buffer;
