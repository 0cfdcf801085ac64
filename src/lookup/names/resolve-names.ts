import { ABSENT_MS } from '../../base/limits';
import { MVR_BATCH, type MvrClient } from '../../services/mvr';
import type { IndexRow } from './saved-index';
import type { ScanContext } from './scan-context';

/** Each name's first version, whose ID stands for the whole lineage. One request. */
export async function firstVersions(
  mvr: MvrClient,
  names: string[],
): Promise<(name: string) => string | null> {
  const resolved = await mvr.resolve(
    names.map((name) => `${name}/1`),
    true,
  );
  return (name) => resolved.get(`${name}/1`) ?? null;
}

/** A row for each name, from batches that travel side by side. */
export async function resolveNames(scan: ScanContext, names: string[]): Promise<IndexRow[]> {
  const batches = Array.from({ length: Math.ceil(names.length / MVR_BATCH) }, (_, at) =>
    resolveBatch(scan, `batch/${at}`, names.slice(at * MVR_BATCH, (at + 1) * MVR_BATCH)),
  );
  return (await Promise.all(batches)).flat();
}

async function resolveBatch(scan: ScanContext, key: string, names: string[]): Promise<IndexRow[]> {
  const { mvr, parts, inTurn, found } = scan;
  const saved = await parts.get(key);
  const isSame = saved?.rows.map(([name]) => name).join() === names.join();
  if (saved && isSame && Date.now() - saved.asOf < ABSENT_MS) {
    found(saved.rows);
    return saved.rows;
  }
  const asOf = Date.now();
  const idOf = await inTurn(() => firstVersions(mvr, names));
  const rows = names.map((name): IndexRow => [name, '', idOf(name)]);
  await parts.put(key, { asOf, rows });
  found(rows);
  return rows;
}
