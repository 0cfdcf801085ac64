import { InputError } from '../../base/errors';
import { checkFileSize } from '../../base/text-file';
import { holdsPrivateKey } from '../../sui/secrets/private-key';
import { readMember } from './member';
import { mentionsIn } from './mentions';
import { onlySubject } from './only-subject';
import { unescaped, unwrapped, visibleText } from './pasted-text';
import { isTransactionJson, jsonIn, wrappedTransaction } from './pasted-transaction';
import { fromText, type Query } from './read-subject';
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
    const query = onlySubject(unescaped(/^[*_~]/.test(text) ? bare : text));
    if (query) return query;
  }
  if (bare.startsWith('{')) return transaction(bare);
  if (/^(\[|x")/.test(bare) || !/\s/.test(bare) || isWrappedBytes(bare)) return fromText(bare);
  throw new InputError(
    'That text is not a package ID (0x…), a name (@org/app), a transaction or an explorer URL, and holds none.',
  );
}

/** Text that can only be one thing with spaces or line breaks in it. Null for any other. */
function rejoined(text: string): string | null {
  const joined = text.replace(/\s+/g, '');
  if (/^(0x)?[0-9a-f]{64}$/i.test(joined) && !/^0x[0-9a-f]{1,3}\s/i.test(text)) return joined;
  const slashed = text.split('/').map((part) => part.trim());
  if (/^(@[\w-]+|[\w-]+\.sui)\/[\w-]+(\/\d+)?$/.test(slashed.join('/'))) return slashed.join('/');
  return isWrappedBytes(text) ? text : null;
}

/** Hex in groups, or Base64 in lines of one length. Words are not, nor is a list of IDs or digests. */
function isWrappedBytes(text: string): boolean {
  const lines = text.split(/\s+/, 100_000);
  if (/^(0x)?[0-9a-f\s]+$/i.test(text)) {
    const areIds = lines.length === 2 && lines.every((line) => /^(0x)?\w{64}$/i.test(line));
    return (
      !areIds &&
      (lines.length === 1 ||
        (lines.slice(0, -1).every(({ length }) => length % 2 === 0) &&
          !/^0x\w{1,3}\s|^0x\w{64}\s\w{1,7}$/i.test(text)))
    );
  }
  if (/[^\w\s+/=-]|=\s*[^=\s]|0x[0-9a-f]{32}|^0x/i.test(text)) return false;
  const [width = 0, ...others] = lines.map(({ length }) => length);
  const last = others.pop();
  if (last === undefined) return !/^[_-]|[0-9a-f]{64}/i.test(text) || text.length > 200;
  const isLine = width >= 16 && (width < 43 || width > 44) && width <= 200;
  return isLine && others.every((length) => length === width) && last <= width;
}
