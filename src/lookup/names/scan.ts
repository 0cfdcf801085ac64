import PQueue from 'p-queue';
import { Fault } from '../../base/errors';
import type { MvrClient } from '../../services/mvr';
import { BACKGROUND_CONCURRENCY } from '../../services/rate-limiter';
import type { RecentLinks } from '../../services/recent-links';
import { parseName } from '../../sui/names';
import { listNames } from './list-names';
import { resolveNames } from './resolve-names';
import type { IndexRow, WholeIndex } from './saved-index';
import type { ScanContext } from './scan-context';

export interface ScanOptions extends Pick<ScanContext, 'parts' | 'found'> {
  mvr: MvrClient;
  /** Null off mainnet, which alone holds the registry's table and never changes a link. */
  recentLinks: ((since: string | null) => Promise<RecentLinks>) | null;
  previous: WholeIndex | undefined;
  /** The index must be whole as of this time. */
  notBefore: number;
}

/** Finds the package of every name. Throws a `Fault` rather than give an index that lacks one. */
export function scanNames(options: ScanOptions): Promise<WholeIndex> {
  const { recentLinks, previous } = options;
  const queue = new PQueue({ concurrency: BACKGROUND_CONCURRENCY });
  const scan: ScanContext = { ...options, inTurn: untilFailure(queue) };
  const known = new Map(previous?.rows.map((row) => [row[0], row]));
  if (!recentLinks) return fromListing(scan, options, known);
  const recent = queue.add(() => recentLinks(previous?.lastChange ?? null)).catch(() => null);
  return onMainnet(scan, options, known, recent);
}

/**
 * The sitemap gives all names at once, but it can be an hour old. It makes a whole index only
 * together with the chain's own account of what has changed since.
 */
async function onMainnet(
  scan: ScanContext,
  options: ScanOptions,
  known: Map<string, IndexRow>,
  pendingRecent: Promise<RecentLinks | null>,
): Promise<WholeIndex> {
  const asOf = Date.now();
  const sitemap = await options.mvr.sitemap().catch(orNull);
  const resolve = async (names: string[]): Promise<void> => {
    for (const row of await resolveNames(scan, names)) known.set(row[0], row);
  };
  const unlinked = [...known.values()].flatMap(([name, , id]) => (id ? [] : name));
  await resolve((sitemap ?? []).filter((name) => !known.has(name)).sort());

  const recent = await pendingRecent;
  if (sitemap && recent && recent.reach !== 'short') {
    // Any of these may have got its package in the time for which the chain was not followed.
    if (recent.reach !== 'last-change') await resolve(unlinked);
    return { asOf, lastChange: recent.lastChange, rows: withLinks([...known.values()], recent) };
  }

  const listed = await fromListing(scan, options, known, sitemap ?? []);
  // A name with no package is left out, so that the next scan asks about it again.
  const linked = listed.rows.filter(([, , id]) => id);
  return { asOf: listed.asOf, lastChange: null, rows: withLinks(linked, recent) };
}

async function fromListing(
  scan: ScanContext,
  { mvr, notBefore, recentLinks }: ScanOptions,
  known: ReadonlyMap<string, IndexRow>,
  sitemap?: string[],
): Promise<WholeIndex> {
  const parts = await listNames(scan, {
    notBefore,
    expected: async () =>
      (sitemap ??= (await scan.inTurn(() => mvr.sitemap().catch(orNull))) ?? []),
    knownId(name, link) {
      const [, knownLink, id] = known.get(name) ?? [];
      return (recentLinks || knownLink === link ? id : null) ?? undefined;
    },
  });
  const rows = new Map(parts.flatMap((part) => part.rows).map((row) => [row[0], row]));
  // Where saved pages were used, the sitemap may be the newer.
  const unlisted = (sitemap ?? []).filter((name) => !rows.has(name));
  return {
    asOf: Math.min(...parts.map(({ asOf }) => asOf)),
    lastChange: null,
    rows: [...rows.values(), ...(await resolveNames(scan, unlisted))],
  };
}

/** The chain's word for a name that the registry's API lacks, as it does while it lags. */
function withLinks(rows: IndexRow[], recent: RecentLinks | null): IndexRow[] {
  const byName = new Map(rows.map((row) => [row[0], row]));
  for (const { name, packageId } of recent?.links ?? []) {
    if (parseName(name) && !byName.get(name)?.[2]) byName.set(name, [name, '', packageId]);
  }
  return [...byName.values()];
}

function untilFailure(queue: PQueue): ScanContext['inTurn'] {
  let failed: Promise<never> | undefined;
  return (request) =>
    queue.add(() => failed ?? request().catch((error: Error) => (failed = Promise.reject(error))));
}

function orNull(error: unknown): null {
  if (error instanceof Fault) return null;
  throw error;
}
