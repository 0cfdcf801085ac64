import type { Command } from './arguments';

/** Each is loaded when it is asked for. */
export const COMMANDS = new Map<string, () => Promise<Command>>([
  ['check', async () => (await import('./check')).check],
  ['rebuild', async () => (await import('./rebuild/rebuild')).rebuild],
  ['code', async () => (await import('./code/code')).code],
  ['source', async () => (await import('./rebuild/source')).source],
  ['decode', async () => (await import('./decode/decode')).decode],
  ['attach', async () => (await import('./attach')).attach],
  ['doctor', async () => (await import('./doctor')).doctor],
  ['path', async () => (await import('./path')).path],
]);

export const USAGE = `Usage:
  sui-provenance check <package ID | name | transaction | explorer URL> [--save-evidence FILE]
  sui-provenance check --evidence FILE      check a saved file, with no network
  sui-provenance rebuild <package ID | name> [--source DIR | GitHub URL]
  sui-provenance rebuild --evidence FILE [--source DIR | GitHub URL]
  sui-provenance code <package ID | name>   print its bytecode as Move
  sui-provenance code --evidence FILE
  sui-provenance source <package ID | name>   find its source, and compile nothing
  sui-provenance decode <hex | Base64 | FILE>   read metadata, or open a time capsule
  sui-provenance attach NAME --bundle FILE --transaction DIGEST
                                            print the unsigned transaction that earns the badge
  sui-provenance doctor                     test each request against the network
  sui-provenance path [--firefox]           print the folder of the built extension

Options:
  --network NAME        mainnet (the default), testnet, or your own with both URLs
  --graphql-url URL     the Sui GraphQL endpoint
  --mvr-url URL         the Move Registry API
  --trusted-root FILE   a trusted_root.json to use in place of Sigstore's public root
  --json                print the result as JSON

Options of check and doctor:
  --block-lists         download the public block lists, whole, and warn of what they list

Options of check:
  --deny-warnings       exit 1 if there is a warning, and 4 if something unread could hide one

Options of check, for a package (a verified one that misses an expectation exits 1):
  --expect-repository OWNER/NAME | URL   --expect-commit SHA   --expect-package ID
  --expect-publisher    the repository must name this deployment as its own
  --wait SECONDS        ask again for this long, until it is verified as expected

Options of check, for a transaction:
  --simulate            send it, unsigned, to the node, and print the node's prediction

Options of code:
  --module NAME         only this module
  --against VERSION     the lines that changed since this version, a number or a package ID
  --confirm             compile the text, and say of each function whether it gives the same code

Options of attach:
  --folder PATH         the package's folder in the repository, where that is not clear
  --kind-only           print the commands alone, for a wallet that adds sender and gas

Options of decode:
  --as FORMAT           rain, suidouble, suidouble-compressed, gear, text or hex
  --reading KEY=TYPE    read a suidouble chunk as this type, as in balance=u64; can be repeated
  --format TEXT         fill a suidouble format string, as in "Hey {name}"
  --expect-hash HASH    compare Rain metadata's keccak-256 hash: exit 0 if equal, 1 if not
  --round N, --time DATE   the drand round of a time capsule, or the time that it was locked to
  --signature HEX       open the capsule with that round's signature
  --fetch-signature     fetch the signature from drand; without this, decode uses no network

Exit status:
  0 verified, reproduced or printed   1 failed or differs   2 wrong usage or unreadable input
  3 no provenance, or no source to rebuild   4 could not tell, or inconclusive`;
