import { isDigest } from '../../sui/digests';

/** A stretch of a person's text that may name something. */
export interface Mention {
  kind: 'url' | 'id' | 'shortened' | 'name' | 'digest' | 'bytes';
  /** With what belongs to it: `::module::name<…>`. */
  text: string;
  /** The text that follows it. */
  rest: string;
}

// Letters of every script belong to a word, so that a look-alike is refused and not cut to fit.
const LETTER = String.raw`\p{L}\p{M}\p{N}`;
const IN_NAME = String.raw`[${LETTER}_.-]`;
const IN_BASE64 = String.raw`[\w+/-]`;

const PATTERNS: Record<Mention['kind'], string> = {
  url: String.raw`(?:https?://|(?<![\w@.-])(?:[\w.-]{1,200}\.(?!sui/)[a-z]{2,20}/|(?:localhost|127\.0\.0\.1)[:/]))[^\s"'\x60<>“”‘’|*()[\]]*`,
  name: String.raw`(?<!${IN_NAME}|@)(?:${IN_NAME}{0,200}@${IN_NAME}{1,200}|${IN_NAME}{1,200}\.sui)/(?:${IN_NAME}|/|[:@](?=v?\d))*`,
  shortened: String.raw`(?<![${LETTER}])0x[0-9a-f]{1,40}(?:…|\.{2,4})(?!0x)[0-9a-f]{0,40}`,
  id: String.raw`(?<![${LETTER}])(?:0x[${LETTER}]+|[0-9a-f]{64}(?![${LETTER}]))|0x[0-9a-f]{64}(?![${LETTER}])`,
  bytes: String.raw`(?<!${IN_BASE64})(?![\w+/-]{0,200}?(?:0x)?[0-9a-f]{64}(?![0-9a-f]))${IN_BASE64}{60}${IN_BASE64}*={0,2}|(?<![${LETTER}])[0-9a-f]{66}[0-9a-f]*`,
  digest: String.raw`(?<![${LETTER}])[a-z0-9]{43,44}(?![${LETTER}=])`,
};
const KINDS = ['url', 'name', 'shortened', 'id', 'bytes', 'digest'] as const;
const ANY = KINDS.map((kind) => `(?<${kind}>${PATTERNS[kind]})`).join('|');

/** A name ends where an ID starts, since a paste can lose the line break between them. */
const MEMBER = /^(?:\s{0,9}::\s{0,9}\w{1,255}?(?=\b|0x[0-9a-f]{32})){1,2}/i;

/** Every ID, name, URL, digest and run of bytes in text, in order. */
export function mentionsIn(text: string): Mention[] {
  const pattern = new RegExp(ANY, 'giu');
  const mentions: Mention[] = [];
  for (let match; (match = pattern.exec(text));) {
    const { groups, index, 0: head } = match;
    const kind = KINDS.find((name) => groups?.[name] !== undefined) ?? 'bytes';
    if (kind === 'digest' && !isDigest(head)) continue;
    const end = endOf(kind, text, index, index + head.length);
    mentions.push({ kind, text: withoutStop(text.slice(index, end)), rest: text.slice(end) });
    pattern.lastIndex = end;
  }
  return mentions;
}

function endOf(kind: Mention['kind'], text: string, start: number, headEnd: number): number {
  if (kind === 'digest' || kind === 'bytes') return headEnd;
  const end = headEnd + (MEMBER.exec(text.slice(headEnd, headEnd + 600))?.[0].length ?? 0);
  // After a space, a bracket can also open a link.
  const opens = /^(<| <(?!https?:))/i.test(text.slice(end, end + 8));
  if (!opens || !text.slice(start, end).includes('::')) return end;
  let depth = 0;
  for (let at = end; at < text.length; at++) {
    depth += Number(text[at] === '<') - Number(text[at] === '>');
    if (depth > 0 || text[at] !== '>') continue;
    // One bracket too many belongs to the type, which is then refused, unless one was open before.
    return at + (text[at + 1] === '>' && text[start - 1] !== '<' ? 2 : 1);
  }
  // A bracket that is never closed must not hide what follows it: the type's reader sees it all.
  return text.length;
}

/** Without the punctuation of the sentence around it. */
function withoutStop(text: string): string {
  let end = text.length;
  while (/[.,;:!?]/.test(text.charAt(end - 1))) end--;
  return /^0x[0-9a-f]{1,40}\.\./i.test(text) ? text : text.slice(0, end);
}
