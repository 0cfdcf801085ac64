import { base64, utf8 } from '@scure/base';
import * as v from 'valibot';
import { NameRecord } from '../provenance/name-record';
import { Id } from '../sui/schemas';
import type { Http } from './http';
import { expectJson, jsonOf } from './json-reply';
import { readSitemap } from './sitemap';

const SERVICE = 'The Move Registry';

/** The most that a page or a bulk request may hold. */
export const MVR_BATCH = 50;

const SearchPage = v.object({
  data: v.array(
    v.object({
      name: v.string(),
      metadata: v.nullish(v.object({ description: v.optional(v.string()) })),
      mainnet_package_info_id: v.nullable(v.string()),
      testnet_package_info_id: v.nullable(v.string()),
    }),
  ),
  next_cursor: v.nullable(v.string()),
});
export type SearchPage = v.InferOutput<typeof SearchPage>;

const Resolutions = v.object({ resolution: v.record(v.string(), v.object({ package_id: Id })) });
const DefaultNames = v.object({ resolution: v.record(Id, v.object({ name: v.string() })) });

// A proxy or a wrong URL also answers 404, and that says nothing about the name.
const NotFound = v.object({ message: v.pipe(v.string(), v.regex(/^Package .* not found/)) });

export interface SearchOptions {
  search?: string;
  cursor?: string | null;
  limit: number;
  background?: boolean;
}

export interface MvrClient {
  /** Null where this network has no such name or version. */
  nameRecord(name: string, version: number | null): Promise<NameRecord | null>;
  /** Package IDs by `name` or `name/version`. Unknown names are left out. */
  resolve(names: readonly string[], background?: boolean): Promise<Map<string, string>>;
  /** Names by package ID, for the packages whose owner set a default name. */
  defaultNames(packageIds: readonly string[]): Promise<Map<string, string>>;
  /** Names that point to a package on any network, in order. */
  search(options: SearchOptions): Promise<SearchPage>;
  /** The same names in one reply, in no order, and up to `SITEMAP_AGE_MS` old. */
  sitemap(): Promise<string[]>;
}

/** The cursor of the page that follows a name. It is undocumented: hold it against a real one. */
export function cursorAfter(name: string): string {
  return base64.encode(utf8.decode(JSON.stringify({ name })));
}

export function createMvrClient(http: Http, mvrUrl: string): MvrClient {
  const base = `${mvrUrl.replace(/\/+$/, '')}/v1`;

  function call<Value>(
    path: string,
    schema: v.GenericSchema<unknown, Value>,
    options: { json?: unknown; background?: boolean },
  ): Promise<Value> {
    return http({
      service: SERVICE,
      url: base + path,
      ...options,
      read: (reply) => expectJson(SERVICE, schema, reply),
    });
  }

  return {
    nameRecord: (name, version) =>
      http({
        service: SERVICE,
        url: `${base}/names/${name}${version === null ? '' : `/${version}`}`,
        read: (reply) =>
          reply.status === 404 && v.is(NotFound, jsonOf(reply))
            ? null
            : expectJson(SERVICE, NameRecord, reply),
      }),

    async resolve(names, background = false) {
      const { resolution } = await call('/resolution/bulk', Resolutions, {
        json: { names },
        background,
      });
      return new Map(Object.entries(resolution).map(([name, row]) => [name, row.package_id]));
    },

    async defaultNames(packageIds) {
      const json = { package_ids: packageIds };
      const { resolution } = await call('/reverse-resolution/bulk', DefaultNames, { json });
      return new Map(Object.entries(resolution).map(([id, row]) => [id, row.name]));
    },

    sitemap: () =>
      http({ service: SERVICE, url: `${base}/sitemap`, background: true, read: readSitemap }),

    search({ search, cursor, limit, background = false }) {
      const query = new URLSearchParams({ is_linked: 'true', limit: String(limit) });
      if (search) query.set('search', search);
      if (cursor) query.set('cursor', cursor);
      return call(`/names?${query}`, SearchPage, { background });
    },
  };
}
