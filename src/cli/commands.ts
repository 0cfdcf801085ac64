import type { Command } from './arguments';

/** Each is loaded when it is asked for. */
export const COMMANDS = new Map<string, () => Promise<Command>>([
  ['check', async () => (await import('./check')).check],
  ['path', async () => (await import('./path')).path],
]);

export const USAGE = `Usage:
  sui-provenance check <package ID | name | transaction | explorer URL> [--save-evidence FILE]
  sui-provenance check --evidence FILE      check a saved file, with no network
  sui-provenance path [--firefox]           print the folder of the built extension

Options:
  --network NAME        mainnet (the default), testnet, or your own with both URLs
  --graphql-url URL     the Sui GraphQL endpoint
  --mvr-url URL         the Move Registry API
  --trusted-root FILE   a trusted_root.json to use in place of Sigstore's public root
  --json                print the result as JSON

Exit status:
  0 verified   1 failed   2 wrong usage or unreadable input   3 no provenance   4 could not tell`;
