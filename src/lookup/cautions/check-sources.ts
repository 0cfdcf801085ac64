import { failureOf } from '../../base/errors';
import { RAW } from '../../services/github/raw-files';
import type { Http } from '../../services/http';
import { normalizeId } from '../../sui/ids';
import { KNOWN_COINS } from '../../sui/known-coins';
import { KNOWN_PACKAGES } from '../../sui/known-packages';

export interface SourceCheck {
  title: string;
  url: string;
  /** Null where the file still gives the ID. */
  problem: string | null;
}

/** Whether the file that each well-known entry cites still gives its ID, on the default branch. */
export function checkSources(http: Http): Promise<SourceCheck[]> {
  const entries = [
    ...KNOWN_PACKAGES.map((it) => ({ ...it, id: it.originalId })),
    ...KNOWN_COINS.map((it) => ({ ...it, title: it.symbol, id: it.type.replace(/::.*/, '') })),
  ];
  return Promise.all(
    entries.map(async ({ title, repository, path, id }) => {
      const url = `${RAW}/${repository}/HEAD/${path}`;
      const { problem } = await http({
        service: 'GitHub',
        url,
        read({ status, body }) {
          if (status !== 200) return { problem: `GitHub answered with HTTP ${status}.` };
          const given = new TextDecoder().decode(body).match(/\b0x[0-9a-f]+\b/gi) ?? [];
          const isGiven = given.some((text) => normalizeId(text) === id);
          return { problem: isGiven ? null : `The file no longer gives ${id}.` };
        },
      }).catch(failureOf);
      return { title, url, problem };
    }),
  );
}
