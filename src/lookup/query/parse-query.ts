import { InputError } from '../../base/errors';
import { checkFileSize } from '../../base/text-file';
import { holdsPrivateKey } from '../../sui/secrets/private-key';
import { readMember } from './member';
import { mentionsIn } from './mentions';
import { onlySubject } from './only-subject';
import { unescaped, unwrapped, visibleText } from './pasted-text';
import {
  brokenTransaction,
  isTransactionJson,
  jsonIn,
  wrappedTransaction,
} from './pasted-transaction';
import { fromText, type Query } from './read-subject';
import { isWrappedBytes, rejoined } from './rejoined';
import { several } from './several-subjects';

/** Longer text is bytes or JSON, which have readers of their own. */
const LONGEST_PROSE = 100_000;

/** The one thing that a person's text names. Throws an `InputError` for none, or for several. */
export function parseQuery(typed: string): Query {
  checkFileSize(typed.length, 'The input');
  const text = visibleText(typed);
  // Every way in has refused secrets by now. This is for one that forgets to.
  if (holdsPrivateKey(text.slice(0, LONGEST_PROSE)))
    throw new InputError('That looks like a private key. It was not sent.');
  const bare = unwrapped(text);
  if (bare === '')
    throw new InputError('Enter a package ID, a name, a transaction or an explorer URL.');
  const query = fromWrapper(text, bare) ?? fromProse(text, bare);
  // Refused here, before any service is asked.
  if ('member' in query) readMember(query.member);
  return query;
}

const transaction = (input: string): Query => ({ kind: 'transaction', input, network: null });

function fromWrapper(text: string, bare: string): Query | null {
  if (bare.startsWith('{') && !text.startsWith('"{\\')) {
    const json = bare.length > LONGEST_PROSE ? undefined : jsonIn(bare);
    if (isTransactionJson(json)) return transaction(bare);
    if (json === undefined && /"(commands|transactions)"\s*:/.test(bare)) return transaction(bare);
  }
  const input = wrappedTransaction(text.startsWith('"{\\') ? text : bare) ?? inProse(text);
  return input === null ? null : transaction(input);
}

/** JSON or a list of bytes among words, as in a log. An ID inside it must not pass for the whole. */
function inProse(text: string): string | null {
  const start = text.search(/\{\s*"|\[\s*\d{1,3}\s*,/);
  const end = text.lastIndexOf(text[start] === '{' ? '}' : ']') + 1;
  if (start < 0 || text.length > LONGEST_PROSE) return null;
  const input = wrappedTransaction(text.slice(start, end));
  if (input === null && /"commands\\?"\s*:/.test(text))
    throw new InputError("That holds a transaction's JSON, but not whole or not alone.");
  const [other] = input === null ? [] : mentionsIn(`${text.slice(0, start)} ${text.slice(end)}`);
  if (input !== null && other) throw several(input, other.text);
  return input;
}

function fromProse(text: string, bare: string): Query {
  if (bare.length <= LONGEST_PROSE) {
    const whole = rejoined(bare);
    if (whole !== null) return fromText(whole);
    const broken = brokenTransaction(bare);
    if (broken !== null) return transaction(broken);
    const query = onlySubject(unescaped(/^[*_~]/.test(text) ? bare : text));
    if (query) return query;
  }
  if (bare.startsWith('{')) return transaction(bare);
  if (/^(\[|x")/.test(bare) || !/\s/.test(bare) || isWrappedBytes(bare)) return fromText(bare);
  throw new InputError(
    'That text is not a package ID (0x…), a name (@org/app), a transaction or an explorer URL, and holds none.',
  );
}
