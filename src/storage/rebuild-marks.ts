import { openDB, type DBSchema, type IDBPDatabase } from 'idb';
import * as v from 'valibot';
import type { Answer, SourceMark } from '../lookup/summary';
import type { RebuildMark } from '../protocol/rebuild';
import { markOf, type RebuildReport } from '../rebuild/report';
import { MarkOrigin, ReproducedReport } from '../rebuild/report-schema';
import type { Network } from '../sites/network';

/** The rebuilds that reproduced a package. Unlike the cache, they stay until they are forgotten. */
export interface RebuildMarks {
  get(endpoint: string, packageId: string): Promise<RebuildMark | null>;
  /** A rebuild that earned no mark does not replace one that did. */
  keep(endpoint: string, report: RebuildReport): Promise<void>;
  forget(endpoint: string, packageId: string): Promise<void>;
  /** The answers, with `sourceMatch` on each package that has earned it. Never rejects. */
  mark(endpoint: string, answers: Answer[]): Promise<Answer[]>;
  preload(): Promise<unknown>;
}

interface Schema extends DBSchema {
  /** Small, so that every badge can be answered without reading a report. */
  marks: { key: string; value: unknown };
  reports: { key: string; value: unknown };
}

const Row = v.object({
  markVersion: v.literal(1),
  key: v.string(),
  builtAt: v.number(),
  mark: v.nullable(
    v.object({
      repository: v.string(),
      commit: v.string(),
      origin: MarkOrigin,
      codeUnproved: v.optional(v.boolean()),
      otherDependencies: v.optional(v.boolean()),
    }),
  ),
  /** Absent from rows of the first release, whose marks said nothing of dependencies. */
  coversLinkage: v.optional(v.literal(true)),
});
type Row = v.InferOutput<typeof Row>;

const MOST_KEPT = 500;

export function endpointOf({ name, chainId, graphqlUrl }: Network): string {
  return JSON.stringify([name, chainId, graphqlUrl]);
}

const keyOf = (endpoint: string, packageId: string): string => `${endpoint} ${packageId}`;

export function createRebuildMarks(name = 'rebuilds', mostKept = MOST_KEPT): RebuildMarks {
  let loaded: Promise<Map<string, Row>> | null = null;

  async function using<Value>(work: (db: IDBPDatabase<Schema>) => Promise<Value>): Promise<Value> {
    const database = await openDB<Schema>(name, 1, {
      upgrade(created) {
        created.createObjectStore('marks');
        created.createObjectStore('reports');
      },
    });
    return work(database).finally(() => database.close());
  }

  const rows = (): Promise<Map<string, Row>> =>
    (loaded ??= using(readRows).then(
      (all) => new Map(all.map((row) => [row.key, row])),
      (error: unknown) => {
        console.warn('The marks of rebuilt packages could not be read.', error);
        loaded = null;
        return new Map();
      },
    ));

  async function write(dropped: string[], added?: { row: Row; report: RebuildReport }) {
    await using((database) => {
      const transaction = database.transaction(['marks', 'reports'], 'readwrite');
      const [marks, reports] = [
        transaction.objectStore('marks'),
        transaction.objectStore('reports'),
      ];
      return Promise.all([
        ...dropped.flatMap((key) => [marks.delete(key), reports.delete(key)]),
        added && marks.put(added.row, added.row.key),
        added && reports.put(added.report, added.row.key),
        transaction.done,
      ]);
    });
    loaded = null;
  }

  return {
    preload: rows,
    async get(endpoint, packageId) {
      const row = (await rows()).get(keyOf(endpoint, packageId));
      if (!row) return null;
      const report = v.safeParse(ReproducedReport, await using((db) => db.get('reports', row.key)));
      return report.success ? { report: report.output, builtAt: row.builtAt } : null;
    },
    async keep(endpoint, report) {
      const [key, mark, held] = [keyOf(endpoint, report.packageId), markOf(report), await rows()];
      if (!mark && held.get(key)?.mark) return;
      const others = [...held.values()].filter((row) => row.key !== key);
      const oldest = others.sort((a, b) => b.builtAt - a.builtAt).slice(mostKept - 1);
      const row = { markVersion: 1, key, builtAt: Date.now(), mark, coversLinkage: true } as const;
      await write(
        oldest.map((old) => old.key),
        { row, report },
      );
    },
    forget: (endpoint, packageId) => write([keyOf(endpoint, packageId)]),
    async mark(endpoint, answers) {
      const held = await rows();
      return answers.map((answer) => withMark(answer, (id) => held.get(keyOf(endpoint, id))?.mark));
    },
  };
}

async function readRows(database: IDBPDatabase<Schema>): Promise<Row[]> {
  const rows = (await database.getAll('marks')).filter((row) => v.is(Row, row));
  return Promise.all(
    rows.map(async (row) => {
      if (row.coversLinkage || !row.mark) return row;
      const report = v.safeParse(ReproducedReport, await database.get('reports', row.key));
      if (!report.success || report.output.linkage.length === 0) return row;
      return { ...row, mark: { ...row.mark, otherDependencies: true } };
    }),
  );
}

/** Beside a failed check, "source matches" would read as an excuse. */
function withMark(answer: Answer, markFor: (id: string) => SourceMark | null | undefined): Answer {
  if (answer.state !== 'package' || answer.summary.verdict === 'failed') return answer;
  if (answer.summary.code === 'refuted') return answer;
  const sourceMatch = markFor(answer.summary.packageId);
  return sourceMatch ? { ...answer, summary: { ...answer.summary, sourceMatch } } : answer;
}
