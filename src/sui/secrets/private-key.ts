import { base64 } from '@scure/base';
import { isDigest } from '../digests';

/** Bech32 as Sui exports it, even cut short; BIP-32's extended key; and PEM. */
const SELF_NAMED = /suiprivkey1[a-z0-9]{4}|\b[xyz]prv[a-z0-9]{100}|BEGIN[A-Z ]{0,20} PRIVATE KEY/i;

/** In hex a key looks just like an ID, so only the words before it can give it away. */
const LABELLED =
  /(?<!::\w{0,60})(?:(?:priv(?:ate)?|secret)[\s_-]?key(?:[\s_-]?(?:hex|base64))?|\bseed|secret)(?:\s{1,3}(?:is|\(hex\)))?[\s"'`*:=|│(-]{1,40}[\w+/]{43}/i;

/** An entry of `sui.keystore` is Base64 of a scheme's flag and 32 bytes. */
const KEYSTORE_ENTRY = /^A[A-Za-v][A-Za-z0-9+/]{42}$/;

export function holdsPrivateKey(text: string): boolean {
  if (SELF_NAMED.test(text) || LABELLED.test(text)) return true;
  // Inside other text, such as a transaction's JSON, the same form is an `Option<address>`.
  const words = text.split(/[\s"'`,;[\]]+/, 500).filter((word) => word !== '');
  return !text.includes('{') && !isWrapped(words) && words.some(isKeystoreEntry);
}

/** The last line of wrapped Base64 can be of any length. */
function isWrapped(words: string[]): boolean {
  return words.length > 1 && /^[\w+/-]{45}/.test(words[0] ?? '');
}

function isKeystoreEntry(word: string): boolean {
  if (!KEYSTORE_ENTRY.test(word) || isDigest(word)) return false;
  // Metadata of this length is mostly text or zeros. One random key in a million is as plain.
  return (
    base64.decode(word).filter((byte) => byte < 0x7f && (byte >= 0x20 || byte < 4)).length < 27
  );
}
