import { Fault } from '../../base/errors';
import { LIMITS } from '../../base/limits';

/** The lists that a command can have, by their keys in any of its forms. */
const LISTS = new Map<string, [what: string, limit: number]>([
  ['typeArguments', ['type arguments', LIMITS.arguments]],
  ['modules', ['modules', LIMITS.modules]],
  ['dependencies', ['dependencies', LIMITS.modules]],
]);

export function checkByteCount(count: number): void {
  if (count <= LIMITS.transactionBytes) return;
  const limit = LIMITS.transactionBytes / 2 ** 20;
  throw new Fault('too-large', `The transaction is over ${limit} MB, far more than Sui takes.`);
}

/**
 * Throws a `Fault`, `too-large`, that names the limit which a transaction is over. It takes the
 * parts as they come from BCS or either version of JSON, before any work is spent on them.
 */
export function checkProgram(inputs: readonly unknown[], commands: readonly unknown[]): void {
  checkCount(commands.length, 'commands', LIMITS.commands);
  checkCount(inputs.length, 'inputs', LIMITS.inputs);
  const bodies = commands.flatMap(bodiesOf);
  const publications = bodies.filter(([kind]) => kind === 'Publish' || kind === 'Upgrade');
  checkCount(publications.length, 'Publish and Upgrade commands', LIMITS.publications);

  const listed = sum(bodies.map(([kind, body]) => checkLists(kind, body)));
  const text = { types: 0, longest: 0, unusual: 0 };
  measure([inputs, commands], text);
  checkCount(listed + text.types, 'arguments and types in all', LIMITS.argumentsInAll);
  checkByteCount(Math.max(text.longest, text.unusual));

  const code = publications.flatMap(([, body]) => fieldOf(body, 'modules'));
  const values = inputs.map(
    (input) => fieldOf(fieldOf(input, 'Pure'), 'bytes') ?? fieldOf(fieldOf(input, 'value'), 'Pure'),
  );
  checkByteCount(sum([...code, ...values].map(byteCount)));
}

function checkCount(count: number, what: string, limit: number): void {
  if (count <= limit) return;
  const [found, most] = [count, limit].map((number) => number.toLocaleString('en'));
  throw new Fault(
    'too-large',
    `The transaction has ${found} ${what}. The limit is ${most}, which is more than Sui takes.`,
  );
}

/** Version 1 has `{ kind, …body }`, and the others `{ Kind: body }`. */
function bodiesOf(command: unknown): [kind: unknown, body: unknown][] {
  const kind = fieldOf(command, 'kind');
  const named = entriesOf(command).filter(([, body]) => isObject(body) && !Array.isArray(body));
  return kind === undefined ? named : [[kind, command], ...named];
}

/** Gives the number of items in a command's lists. */
function checkLists(kind: unknown, body: unknown): number {
  const counts = entriesOf(body).map(([key, field]) => {
    // An intent has its arguments and types by name.
    const list = kind === '$Intent' && isObject(field) ? Object.values(field).flat() : field;
    if (!Array.isArray(list)) return 0;
    const [what, limit] = LISTS.get(key) ?? ['arguments', LIMITS.arguments];
    checkCount(list.length, `${what} in one command`, limit);
    return list.length;
  });
  return sum(counts);
}

interface TextSize {
  /** Types inside types, each of which follows `<` or `,`. */
  types: number;
  /** The longest string, as bytes of Base64. */
  longest: number;
  /** Characters that are not plain ASCII. Each is slow to show, and is a byte or more of BCS. */
  unusual: number;
}

function measure(value: unknown, size: TextSize): void {
  if (typeof value === 'string') {
    size.longest = Math.max(size.longest, byteCount(value));
    for (let at = 0; at < value.length; at++) {
      const character = value.charAt(at);
      if (character === '<' || character === ',') size.types++;
      else if (character < ' ' || character > '~') size.unusual++;
    }
  } else if (Array.isArray(value)) {
    for (const item of value) measure(item, size);
  } else if (isObject(value)) {
    for (const key of Object.keys(value)) {
      measure(key, size);
      measure(value[key], size);
    }
  }
}

/** Of Base64, or of a list of numbers. */
function byteCount(bytes: unknown): number {
  if (typeof bytes === 'string') return Math.max(0, Math.floor(bytes.length * 0.75) - 2);
  return Array.isArray(bytes) ? bytes.length : 0;
}

function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null;
}

function fieldOf(value: unknown, key: string): unknown {
  return isObject(value) ? value[key] : undefined;
}

function entriesOf(value: unknown): [string, unknown][] {
  return isObject(value) && !Array.isArray(value) ? Object.entries(value) : [];
}

function sum(counts: number[]): number {
  return counts.reduce((total, count) => total + count, 0);
}
