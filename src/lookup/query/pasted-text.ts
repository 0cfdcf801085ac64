const ENTITIES: Record<string, string> = { lt: '<', gt: '>', quot: '"', amp: '&', nbsp: ' ' };

// eslint-disable-next-line no-control-regex
const COLOUR = /\u001b\[[\d;]{0,20}m/g;

/** Without the invisible marks and colour codes that come along from a chat or a terminal. */
export function visibleText(typed: string): string {
  return typed
    .replace(/\p{Cf}/gu, '')
    .replace(COLOUR, '')
    .trim();
}

/** Without a code fence, and the quotes, brackets or Markdown emphasis around the whole of it. */
export function unwrapped(text: string): string {
  const inner = text.startsWith('```')
    ? text.replace(/^```(?:[a-z]{1,12}\s)?/, '').replace(/```$/, '')
    : text;
  const emphasis = /^[*_~]{1,3}/.exec(inner)?.[0];
  const plain =
    emphasis && inner.endsWith(emphasis) ? inner.slice(emphasis.length, -emphasis.length) : inner;
  const bare = plain
    .trim()
    .replace(/^["'`“‘<(]{1,9}\s*/, '')
    .replace(/^([^<]{1,500})>$/, '$1');
  let end = bare.length;
  while (/[\s"'`”’),;.]/.test(bare.charAt(end - 1))) end--;
  return bare.slice(0, end);
}

/** Undoes the escapes of HTML, Markdown and JSON. */
export function unescaped(text: string): string {
  return text
    .replace(/&(lt|gt|quot|amp|nbsp);/g, (whole, name: string) => ENTITIES[name] ?? whole)
    .replace(/\\[nrt]/g, ' ')
    .replace(/\\([_<>*/"[\]])/g, '$1');
}

/** Undoes a URL's escapes of ASCII, made once or twice. A stray `%` stays. */
export function percentDecoded(text: string): string {
  return text.replace(/%(?:25)?([2-7][0-9a-f])/gi, (_, hex: string) =>
    String.fromCharCode(parseInt(hex, 16)),
  );
}
