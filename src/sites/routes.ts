import { normalizeId } from '../sui/ids';
import { parseName } from '../sui/names';
import type { UrlSubject } from './site';

const ACCOUNT = 'account accounts address addresses validator validators multisig'.split(' ');
const OBJECT = 'object objects package packages nft coin token collection'.split(' ');
const TRANSACTION = 'tx txblock transaction transactions'.split(' ');
const TYPE = /^0x[\da-f]{1,64}::\w/i;

/** Explorers share their route words, so one reading serves them all, and sites we do not know. */
export function readRoute(url: URL): UrlSubject | null {
  // Some apps route in the fragment.
  const path = url.hash.startsWith('#/') ? url.hash.replace(/\?.*/, '') : url.pathname;
  const segments = decode(path).split('/');
  let route = '';
  for (let index = 0, text; (text = segments[index]) !== undefined; index++) {
    const id = text[0] === '0' && normalizeId(text);
    if (id && ACCOUNT.includes(route)) return { kind: 'account', text: id };
    if (id && OBJECT.includes(route)) return { kind: 'id', text: id };
    if (TYPE.test(text)) {
      const later = [...segments.slice(index + 1), ...decode(url.search).split(/[&=]/)];
      const others = later.filter((each) => each !== text && /0x[\da-f]+::\w/i.test(each));
      return { kind: 'type', text, ...(others[0] && { others }) };
    }
    if (TRANSACTION.includes(route) && /^\w{32,66}$/.test(text))
      return { kind: 'transaction', text };
    const name = route === 'package' && readName(segments.slice(index, index + 3));
    if (name) return { kind: 'name', text: name };
    route = text.toLowerCase();
  }
  return null;
}

function readName([org, app, version = '']: string[]): string | null {
  const suffix = /^\d+$/.test(version) ? `/${version}` : '';
  const parsed = parseName(`${org}/${app ?? ''}${suffix}`.toLowerCase());
  return parsed && parsed.name + (suffix && `/${parsed.version}`);
}

function decode(path: string): string {
  try {
    return decodeURIComponent(path);
  } catch {
    return path;
  }
}
