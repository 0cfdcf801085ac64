import { parseArgs } from 'node:util';
import { InputError, messageOf } from '../base/errors';

const OPTIONS = {
  network: { type: 'string' },
  'graphql-url': { type: 'string' },
  'mvr-url': { type: 'string' },
  'trusted-root': { type: 'string' },
  json: { type: 'boolean' },
  evidence: { type: 'string' },
  'save-evidence': { type: 'string' },
  'block-lists': { type: 'boolean' },
  simulate: { type: 'boolean' },
  'deny-warnings': { type: 'boolean' },
  'expect-repository': { type: 'string' },
  'expect-commit': { type: 'string' },
  'expect-package': { type: 'string' },
  'expect-publisher': { type: 'boolean' },
  wait: { type: 'string' },
  bundle: { type: 'string' },
  transaction: { type: 'string' },
  folder: { type: 'string' },
  'kind-only': { type: 'boolean' },
  source: { type: 'string' },
  module: { type: 'string' },
  against: { type: 'string' },
  confirm: { type: 'boolean' },
  as: { type: 'string' },
  reading: { type: 'string', multiple: true },
  format: { type: 'string' },
  'expect-hash': { type: 'string' },
  round: { type: 'string' },
  time: { type: 'string' },
  signature: { type: 'string' },
  'fetch-signature': { type: 'boolean' },
  firefox: { type: 'boolean' },
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean', short: 'v' },
} as const;

export type Flags = ReturnType<typeof parseArgs<{ options: typeof OPTIONS }>>['values'];

/** The flags that every command takes. */
export const COMMON_FLAGS: (keyof Flags)[] = [
  'network',
  'graphql-url',
  'mvr-url',
  'trusted-root',
  'json',
];

export interface Invocation {
  /** The words after the command, joined: people paste text with spaces and no quotes. */
  input: string;
  flags: Flags;
  /** Aborts when the services have had their time. */
  signal: AbortSignal;
}

export interface Command {
  flags: (keyof Flags)[];
  /** Prints the result and gives the exit status. */
  run(invocation: Invocation): Promise<number>;
}

export function readArguments(args: string[]): { words: string[]; flags: Flags } {
  try {
    const { positionals, values, tokens } = parseArgs({
      args,
      options: OPTIONS,
      allowPositionals: true,
      tokens: true,
    });
    const [empty] = Object.entries(values).find(([, value]) => value === '') ?? [];
    if (empty) throw new Error(`--${empty} needs a value`);
    // The parser keeps the last value, and an answer for that one would pass for both.
    const given = tokens.flatMap((token) => (token.kind === 'option' ? token.name : []));
    const repeated = given.find(
      (name, at) => typeof values[name] === 'string' && given.indexOf(name) < at,
    );
    if (repeated) throw new Error(`--${repeated} is given more than once, and takes one value`);
    return { words: positionals, flags: values };
  } catch (error) {
    const [cause] = messageOf(error).split(/\.\s/);
    throw new InputError(`${cause}. See sui-provenance --help.`);
  }
}
