import { execFile } from 'node:child_process';
import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';

export const CLI = join(import.meta.dirname, '../../../dist/cli.js');

/** The machine's own Node, as a user has it, rather than the newer one that the tests run on. */
export const NODE =
  (process.env.PATH ?? '')
    .split(delimiter)
    .filter((folder) => !folder.includes('node_modules'))
    .map((folder) => join(folder, 'node'))
    .find(existsSync) ?? process.execPath;

const USERS_CACHE = process.env.XDG_CACHE_HOME;
const cacheOfTest = () =>
  process.env.XDG_CACHE_HOME === USERS_CACHE ? undefined : process.env.XDG_CACHE_HOME;

const REDIRECT = new URL('../../localnet/github/redirect.js', import.meta.url);

/** Sends requests for https hosts to the localnet that the flags name, or else to a closed port. */
export function onLoopback(args: string[]) {
  const origin = args.map((arg) => /http:\/\/127\.0\.0\.1:\d+\//.exec(arg)?.[0]).find(Boolean);
  return {
    NODE_OPTIONS: `${process.env.NODE_OPTIONS ?? ''} --import=${REDIRECT}`,
    STAND_IN_BASE: process.env.STAND_IN_BASE ?? origin ?? 'http://127.0.0.1:1/',
  };
}

/**
 * Runs the built command line. `json` is its output, where that is JSON. Its cache folder is
 * `cache`, or one that a test has put in the environment, or else a new one: never the user's.
 */
export function runCli(args: string[], input = '', { cache = cacheOfTest() } = {}) {
  const folder = cache ?? mkdtempSync(join(tmpdir(), 'sui-provenance-cache-'));
  return new Promise((resolve) => {
    const child = execFile(
      NODE,
      [CLI, ...args],
      { maxBuffer: 2 ** 26, env: { ...process.env, ...onLoopback(args), XDG_CACHE_HOME: folder } },
      (error, stdout, stderr) => {
        if (!cache) rmSync(folder, { recursive: true, force: true });
        const json = stdout.startsWith('{') ? JSON.parse(stdout) : undefined;
        resolve({ status: error?.code ?? 0, stdout, stderr, json });
      },
    );
    child.stdin!.on('error', () => {}).end(input);
  });
}

export const endpointFlags = (net) => ['--graphql-url', net.graphqlUrl, '--mvr-url', net.mvrUrl];
export const localFlags = (net) => ['--network', 'local', ...endpointFlags(net)];
