import * as v from 'valibot';
import { Fault } from '../base/errors';
import { normalizeId } from '../sui/ids';
import { fullName, typeText } from '../sui/values/move-type';
import { parseTypeTag } from '../sui/values/type-syntax';
import { RAW } from './github/raw-files';
import type { Http } from './http';
import { expectJson } from './json-reply';

export const LIST_KINDS = ['package', 'coin', 'domain'] as const;
export type ListKind = (typeof LIST_KINDS)[number];

export interface ListSource {
  id: string;
  title: string;
  /** Where a person can read the list, or dispute an entry. */
  homepage: string;
  /** Folders that hold its files. Each is tried in turn. */
  folders: string[];
}

export const LIST_SOURCES: readonly ListSource[] = [
  {
    id: 'mysten',
    title: 'Mysten Labs',
    homepage: 'https://github.com/MystenLabs/wallet_blocklist',
    folders: [`${RAW}/MystenLabs/wallet_blocklist/HEAD/blocklists`],
  },
  {
    id: 'guardians',
    title: 'Suiet Guardians',
    homepage: 'https://github.com/suiet/guardians',
    folders: ['https://guardians.suiet.app', `${RAW}/suiet/guardians/HEAD/dist`],
  },
];

const LONGEST_ENTRY = 1000;

const ListFile = v.object({
  blocklist: v.array(v.unknown()),
  allowlist: v.nullish(v.array(v.unknown()), []),
});

const SPELLINGS: Record<ListKind, (text: string) => string | null> = {
  package: normalizeId,
  coin(text) {
    const type = parseTypeTag(text);
    return type?.kind === 'datatype' ? typeText(type, fullName) : null;
  },
  domain(text) {
    // An entry with a path accuses one page, and not its whole host.
    const host = text.toLowerCase().replace(/^https?:\/\/|\.?\/?$/g, '');
    if (/^[\w-]+(\.[\w-]+)+$/.test(host)) return host;
    return /^[^\s/:@?#*\\]+\.[^\s/:@?#*\\]+$/.test(host)
      ? (URL.parse(`https://${host}`)?.hostname ?? null)
      : null;
  },
};

/** The one spelling in which entries and subjects are compared. Null for what is no such thing. */
export function listEntry(kind: ListKind, entry: unknown): string | null {
  if (typeof entry !== 'string' || entry.length > LONGEST_ENTRY) return null;
  // People add entries by hand, with the spaces, commas and backticks of wherever they copied them.
  return SPELLINGS[kind](entry.replace(/^[\s`'"]+|[\s`'",;]+$/g, ''));
}

/** The whole file, so that its host learns nothing of what is looked up. Throws a `Fault`. */
export async function fetchBlockList(
  http: Http,
  { title, folders }: ListSource,
  kind: ListKind,
): Promise<string[]> {
  const service = `The ${kind} list of ${title}`;
  const download = (folder: string): Promise<string[]> =>
    http({
      service,
      url: `${folder}/${kind}-list.json`,
      background: true,
      read(reply) {
        const { blocklist, allowlist } = expectJson(service, ListFile, reply);
        const entries = (list: unknown[]): string[] =>
          list.flatMap((it) => listEntry(kind, it) ?? []);
        const [blocked, allowed] = [new Set(entries(blocklist)), new Set(entries(allowlist))];
        // These lists only grow, so an empty one is a broken build and must not replace a good copy.
        if (blocked.size === 0) throw new Fault('inconsistent-data', `${service} has no entries.`);
        return [...blocked].filter((entry) => !allowed.has(entry));
      },
    });
  const [first = '', ...mirrors] = folders;
  return mirrors.reduce((tried, mirror) => tried.catch(() => download(mirror)), download(first));
}
