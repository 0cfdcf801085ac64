import { execFile } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

export const CLI = join(import.meta.dirname, '../../../dist/cli.js');

/** The machine's own Node, as a user has it, rather than the newer one that the tests run on. */
export const NODE =
  (process.env.PATH ?? '')
    .split(delimiter)
    .filter((folder) => !folder.includes('node_modules'))
    .map((folder) => join(folder, 'node'))
    .find(existsSync) ?? process.execPath;

const REDIRECT = new URL('../../localnet/github/redirect.js', import.meta.url);

/** Sends requests for https hosts to the localnet that the flags name, or else to a closed port. */
function onLoopback(args: string[]) {
  const origin = args.map((arg) => /http:\/\/127\.0\.0\.1:\d+\//.exec(arg)?.[0]).find(Boolean);
  return {
    NODE_OPTIONS: `${process.env.NODE_OPTIONS ?? ''} --import=${REDIRECT}`,
    STAND_IN_BASE: process.env.STAND_IN_BASE ?? origin ?? 'http://127.0.0.1:1/',
  };
}

/** Runs the built command line. `json` is its output, where that is JSON. */
export function runCli(args: string[], input = '') {
  return new Promise((resolve) => {
    const child = execFile(
      NODE,
      [CLI, ...args],
      { maxBuffer: 2 ** 26, env: { ...process.env, ...onLoopback(args) } },
      (error, stdout, stderr) => {
        const json = stdout.startsWith('{') ? JSON.parse(stdout) : undefined;
        resolve({ status: error?.code ?? 0, stdout, stderr, json });
      },
    );
    child.stdin!.on('error', () => {}).end(input);
  });
}

export const endpointFlags = (net) => ['--graphql-url', net.graphqlUrl, '--mvr-url', net.mvrUrl];
export const localFlags = (net) => ['--network', 'local', ...endpointFlags(net)];
