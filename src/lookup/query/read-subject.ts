import { InputError } from '../../base/errors';
import { inertText } from '../../base/inert-text';
import { readExplorerUrl } from '../../sites/explorer-urls';
import type { NetworkHint } from '../../sites/network';
import { normalizeId } from '../../sui/ids';
import { parseName } from '../../sui/names';
import { looksLikeTransaction } from '../../sui/transaction/looks-like-transaction';
import { idInBase64, spellsMetadata, spellsOnlyBytes } from './pasted-bytes';

/** What a person typed or pasted. `member` is what followed the package: `::coin::Coin<…>`. */
export type Query =
  /** `bytes` is the text, where it could be metadata if nothing has that ID. */
  (
    | { kind: 'id'; id: string; member: string; bytes?: string }
    | { kind: 'name'; name: string; version: number | null; member: string }
    | { kind: 'transaction'; input: string }
    | { kind: 'bytes'; input: string }
  ) & { network: NetworkHint | null };

export function fromUrl(text: string): Query | null {
  const read = readExplorerUrl(text);
  if (!read) {
    if (!/^https?:\/\//i.test(text)) return null;
    throw new InputError(
      'That URL is not of an explorer that Sui Provenance knows. Paste the ID itself.',
    );
  }
  const { subject, network } = read;
  if (!subject)
    throw new InputError('That explorer page is not about a package, object or transaction.');
  if (subject.kind === 'transaction') return { kind: 'transaction', input: subject.text, network };
  return { ...fromText(subject.text), network };
}

/** Reads text that is one subject and nothing else. Throws an `InputError` that says why it is not. */
export function fromText(text: string): Query {
  const split = text.indexOf('::');
  const head = (split < 0 ? text : text.slice(0, split)).trim().toLowerCase();
  const member = split < 0 ? '' : text.slice(split);

  const id = normalizeId(/^[0-9a-f]{64}$/.test(head) ? `0x${head}` : head);
  if (id)
    return { kind: 'id', id, member, network: null, ...(spellsMetadata(text) && { bytes: text }) };
  const encoded = idInBase64(text);
  if (encoded) return { kind: 'id', id: encoded, member, network: null, bytes: text };
  const spelled = head.replace(/\/$/, '');
  const name = parseName(spelled);
  if (name?.version === 0) throw new InputError('Versions count from 1.');
  if (name) return { kind: 'name', ...name, member, network: null };
  if (head.length > 100 || !/^0x|@/.test(head)) {
    if (looksLikeTransaction(text)) return { kind: 'transaction', input: text, network: null };
  }
  if (spellsMetadata(text) || spellsOnlyBytes(text))
    return { kind: 'bytes', input: text, network: null };
  throw new InputError(
    whyNot(spelled, inertText(text.length > 80 ? `${text.slice(0, 80)}…` : text)),
  );
}

function whyNot(head: string, shown: string): string {
  if (/^0x[0-9a-f]*(…|\.\.)/.test(head))
    return `"${shown}" is shortened. Copy the whole ID, or the link.`;
  if (/^0x[0-9a-f]{65,}$/.test(head))
    return `An ID has at most 64 hex digits, and this has ${head.length - 2}.`;
  if (head.startsWith('0x')) return `"${shown}" is not an ID: after 0x come 1 to 64 hex digits.`;
  if (/[/:@]v\d+$|\w[:@]\d+$/.test(head))
    return 'Write a version as a plain number, as in @org/app/2.';
  if (/[@/]|\.sui$/.test(head)) {
    return `"${shown}" is not a name. Names look like @org/app or org.sui/app, in letters, digits and hyphens.`;
  }
  return `"${shown}" is not a package ID (0x…), a name (@org/app), a transaction or an explorer URL.`;
}
