import { InputError } from '../../base/errors';
import { inertText } from '../../base/inert-text';
import { readExplorerUrl } from '../../sites/explorer-urls';
import { looksLikeTransaction } from '../../sui/transaction/looks-like-transaction';
import { mentionsIn, type Mention } from './mentions';
import { percentDecoded } from './pasted-text';
import { wrappedTransaction } from './pasted-transaction';
import { fromText, fromUrl, type Query } from './read-subject';
import { several } from './several-subjects';

/** An ID can lose its leading zeros. With fewer digits than this, and not Sui's own, it was cut. */
const FEWEST_DIGITS = 60;
const SYSTEM_DIGITS = 4;

/** The one subject among other words. Null for none. Throws an `InputError` for several. */
export function onlySubject(text: string): Query | null {
  const all = mentionsIn(/https?:\/\/|\.[a-z]+\//i.test(text) ? text : percentDecoded(text));
  const mentions = all.flatMap(expanded);
  const whole = mentions.filter(({ kind }) => kind !== 'shortened');
  // A link's own words may be the reason that there is nothing to look up.
  if (whole.length === 0) return all[0] ? queryOf(all[0]) : null;

  const best = whole.find(({ kind }) => kind === 'url') ?? whole[0];
  if (!best) return null;
  const other = mentions.find((mention) => mention !== best && !isSame(best, mention));
  if (other) throw several(best.text, other.text);
  if (best.kind !== 'url' && all.some((link) => link.kind === 'url' && expanded(link).length > 0))
    return queryOf(all.find(({ kind }) => kind === 'url') ?? best);
  refuseLoose(best, text);
  // Of the same package alone and with a member, the longer says more.
  const fullest = whole
    .map(queryOf)
    .reduce((a, b) => (memberOf(b).length > memberOf(a).length ? b : a));
  return { ...fullest, network: queryOf(best).network };
}

/** A URL stands for its subject and for whatever else it names. Bytes count if they could be signed. */
function expanded(mention: Mention): Mention[] {
  if (mention.kind === 'bytes') {
    const text = wrappedTransaction(mention.text) ?? mention.text;
    return looksLikeTransaction(text) ? [{ ...mention, text }] : [];
  }
  if (mention.kind !== 'url') return [mention];
  const subject = readExplorerUrl(mention.text)?.subject;
  const path = percentDecoded(mention.text).replace(/^(https?:\/\/)?[^/]*/i, '');
  // Without its slashes and dots between parts, nothing in it is taken for another URL.
  const parts = path
    .replace(/https?:\/\/[^/\s]*/gi, ' ')
    .replace(/[/=&?#](?=0x|[\w.-]*@|[\w.-]+\.sui\/|\w{43})/gi, ' ');
  const inside = mentionsIn(parts).filter(
    ({ kind }) => kind === 'id' || kind === 'name' || kind === 'digest',
  );
  if (!subject) return inside;
  // What follows a name in a path is a tab of its page.
  const isOwn = ({ text }: Mention): boolean => text.toLowerCase().startsWith(`${subject.text}/`);
  return [mention, ...inside.filter((inner) => !isOwn(inner) && !isSame(mention, inner))];
}

function queryOf({ kind, text }: Mention): Query {
  if (text.startsWith('{')) return { kind: 'transaction', input: text, network: null };
  const query = kind === 'url' ? fromUrl(text) : null;
  return query ?? fromText(text);
}

const memberOf = (query: Query): string => ('member' in query ? query.member : '');

function isSame(mention: Mention, other: Mention): boolean {
  const [one, two] = [mention, other].map(readable);
  if (!one) return false;
  if (other.kind === 'shortened') {
    const [, start = '', end = ''] = /^0x(\w*)\W+(\w*)/.exec(other.text.toLowerCase()) ?? [];
    return one.kind === 'id' && one.id.startsWith(`0x${start}`) && one.id.endsWith(end);
  }
  if (!two || headOf(one) !== headOf(two)) return false;
  if (one.network && two.network && JSON.stringify(one.network) !== JSON.stringify(two.network))
    return false;
  const members = [one, two].map((query) => memberOf(query).replace(/\s+/g, ''));
  return members.includes('') || members[0] === members[1];
}

function headOf(query: Query): string {
  if (query.kind === 'name') return `${query.name}/${query.version}`;
  return query.kind === 'id' ? query.id : query.input;
}

function readable(mention: Mention): Query | null {
  try {
    return queryOf(mention);
  } catch (error) {
    if (error instanceof InputError) return null;
    throw error;
  }
}

/** Refuses a subject that the next word may be part of, since neither reading can be relied on. */
function refuseLoose({ kind, text, rest }: Mention, all: string): void {
  const version = kind === 'name' && /^ +v?(\d{1,5})\W{0,3}$/i.exec(rest)?.[1];
  if (version && !text.includes('::')) {
    throw new InputError(`For that version, write ${inertText(text.slice(0, 200))}/${version}.`);
  }
  const digits = /^0x([0-9a-f]+)$/i.exec(text)?.[1]?.length ?? 64;
  const isAlone = !/[\p{L}\p{N}]/u.test(all.replace(text, ''));
  const goesOn = digits < 64 && /^\s+[0-9a-f]*\d[0-9a-f]*\b/i.test(rest);
  if (goesOn || (!isAlone && digits > SYSTEM_DIGITS && digits < FEWEST_DIGITS)) {
    throw new InputError(`"${text}" has ${digits} of an ID's 64 hex digits. Copy the whole ID.`);
  }
}
