import { withoutSpaces } from '../../base/long-text';
import { isDigest } from '../digests';

// The smallest kind with a call holds a package ID and more, so it is longer than any ID or digest.
// An open count such as `{65,}` would overflow the stack on megabytes of text.
const HEX = /^(0x)?[0-9a-f]{64}[0-9a-f]+$/i;
const BASE64 = /^[\w+/-]{44}[\w+/-]+={0,2}$/;

/**
 * Whether a search is meant as a transaction: a digest, JSON, or bytes too long to be an ID. It
 * judges the form alone, so that damaged input gets the transaction reader's message.
 */
export function looksLikeTransaction(text: string): boolean {
  const trimmed = text.trim();
  if (trimmed.startsWith('{') || isDigest(trimmed)) return true;
  const joined = bareBytesText(trimmed);
  // An ID with a digit too many is a mistyped ID.
  if (/^(0x)?[0-9a-f]{0,72}$/i.test(joined)) return false;
  return HEX.test(joined) || (BASE64.test(joined) && joined.startsWith('A'));
}

/** Without the quotes and line breaks that come along when bytes are copied from a log or a file. */
export function bareBytesText(text: string): string {
  return withoutSpaces(text).replace(/^["']|["']$/g, '');
}
