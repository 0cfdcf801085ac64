import * as v from 'valibot';
import { Digest, Id } from '../../sui/schemas';
import type { Store } from '../cache/store';
import { typedStore } from '../cache/typed-store';

/**
 * `packageId` is of the name's lineage, or null for a name with no package on this network.
 * `link` is its PackageInfo IDs, where the listing gave them: while they stay, so does its package.
 */
const Row = v.tuple([v.string(), v.string(), v.nullable(Id)]);
export type IndexRow = [name: string, link: string, packageId: string | null];

// A time to come would make an index fresh for good.
const Past = v.pipe(
  v.number(),
  v.check((time) => time <= Date.now()),
);

const WholeIndex = v.object({
  /** No name that was registered before this is missing. */
  asOf: Past,
  rows: v.array(Row),
  /** The registry's last transaction that the rows are known to reflect. */
  lastChange: v.nullable(Digest),
});
export type WholeIndex = v.InferOutput<typeof WholeIndex>;

/** One reply's worth of a scan, kept so that a scan that is cut off need not start over. */
const Part = v.object({
  asOf: Past,
  rows: v.array(Row),
  /** Of a page of the listing: the cursor that it was read from, and that of the next. */
  cursors: v.optional(v.tuple([v.nullable(v.string()), v.nullable(v.string())])),
});
export type Part = v.InferOutput<typeof Part>;

export interface Saved<Value> {
  get(key: string): Promise<Value | undefined>;
  put(key: string, value: Value): Promise<void>;
}

/** Raised when the meaning of a saved value changes. Every release of the command line shares them. */
const FORMAT = 2;

export function savedIndex(
  store: Store,
  scope: string,
): { whole: Saved<WholeIndex>; parts: Saved<Part> } {
  // The store may be a folder on disk, so what is damaged or of another shape is a miss.
  function saved<Value>(kind: string, schema: v.GenericSchema<unknown, Value>): Saved<Value> {
    const entries = typedStore<unknown>(store, `${scope}/${kind}-${FORMAT}`);
    return {
      put: entries.put,
      async get(key) {
        const parsed = v.safeParse(schema, await entries.get(key).catch(() => undefined));
        return parsed.success ? parsed.output : undefined;
      },
    };
  }
  return { whole: saved('index', WholeIndex), parts: saved('scan', Part) };
}
