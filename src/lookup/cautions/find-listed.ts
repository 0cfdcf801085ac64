import type { Listed } from '../../explain/inquiry';
import type { Remark } from '../../explain/rules/rule';
import { subjectWarnings, type Subjects } from '../../explain/rules/subject-rules';
import { LIST_KINDS, listEntry, type ListKind } from '../../services/block-lists';
import { isSystemPackage } from '../../sui/ids';
import type { BlockLists } from './block-lists';

/** Null where the person has not switched them on. */
export type Lists = Pick<BlockLists, 'hits' | 'status'> | null;

export interface ListFindings {
  listed: Listed[];
  /** The lists that should have been read, and of which there is no copy. */
  missingLists: string[];
}

/** `origin` is the site that asked for a signature. No request is made. */
export async function findListed(
  lists: Lists,
  { packages, coins }: Pick<Subjects, 'packages' | 'coins'>,
  origin: string | null = null,
): Promise<ListFindings> {
  if (!lists) return { listed: [], missingLists: [] };
  // An upgrade has an ID of its own, so a package also answers for its first version.
  const subjects: [ListKind, string][][] = [
    origin === null ? [] : [['domain', URL.parse(origin)?.hostname ?? '']],
    ...packages.map(({ packageId, originalId }): [ListKind, string][] => [
      ['package', packageId],
      ['package', originalId ?? packageId],
    ]),
    ...coins.map(({ type }): [ListKind, string][] => [
      ['coin', type],
      ['package', type.slice(0, type.indexOf('::'))],
    ]),
  ];
  const kinds = LIST_KINDS.filter((kind) => subjects.flat().some(([used]) => used === kind));
  const hits = await Promise.all(subjects.map((names) => firstHits(lists, names)));
  const missing = (await lists.status(kinds)).filter(({ fetchedAt }) => fetchedAt === null);
  return { listed: hits.flat(), missingLists: [...new Set(missing.map(({ list }) => list))] };
}

/** For one subject that goes by several names: each list's first hit. */
async function firstHits(
  lists: NonNullable<Lists>,
  names: [ListKind, string][],
): Promise<Listed[]> {
  const found = new Map<string, Listed>();
  for (const [kind, text] of names) {
    const subject = listEntry(kind, text);
    // One stray `0x2` in a list would otherwise mark every transaction.
    if (subject === null || isSystemPackage(subject.replace(/::.*/s, ''))) continue;
    for (const hit of await lists.hits(kind, subject))
      if (!found.has(hit.list)) found.set(hit.list, { kind, subject, ...hit });
  }
  return [...found.values()];
}

export interface Screening extends Pick<ListFindings, 'missingLists'> {
  warnings: Remark[];
}

/** The look-alikes and hits on block lists among packages and coins that are in no transaction. */
export async function screen(
  lists: Lists,
  { network, packages = [], coins = [] }: Pick<Subjects, 'network'> & Partial<Subjects>,
): Promise<Screening> {
  const { listed, missingLists } = await findListed(lists, { packages, coins });
  return { warnings: subjectWarnings({ network, packages, coins }, listed), missingLists };
}
