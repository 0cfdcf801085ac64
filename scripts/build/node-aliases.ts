import { fileURLToPath } from 'node:url';

const adapter = (file: string): string =>
  fileURLToPath(new URL(`../../src/provenance/sigstore/adapter/${file}`, import.meta.url));

/** Node modules that sigstore-js imports, and the files that stand in for them in a bundle. */
export const NODE_ALIASES: Record<string, string> = {
  crypto: adapter('node-crypto.ts'),
  util: adapter('node-util.ts'),
};
