import * as v from 'valibot';
import { MAX_TRANSACTION_CHARS, REQUESTS_KEPT } from '../../protocol/signing/observed-request';
import { ChainField, ContentField } from '../../protocol/signing/observed-request-schema';
import { readSealed, removeSealed, writeSealed } from '../sealed-session';

const KEY = 'signing-requests';
/** Of all tabs together. Session storage holds 10 MB, and other features need their share. */
const MAX_CHARS = 2 * MAX_TRANSACTION_CHARS;

const Stored = v.object({
  key: v.string(),
  tabId: v.number(),
  frameId: v.number(),
  script: v.string(),
  id: v.number(),
  origin: v.string(),
  at: v.number(),
  chain: ChainField,
  account: v.optional(v.string()),
  rejected: v.optional(v.boolean()),
  content: v.union([ContentField, v.object({ gap: v.literal('flood') })]),
});

/** A signing request as the worker keeps it. Of the page's address it holds only the origin. */
export type StoredRequest = v.InferOutput<typeof Stored>;

export interface RequestStore {
  /** Newest first. */
  all(): Promise<StoredRequest[]>;
  change(edit: (requests: StoredRequest[]) => StoredRequest[]): Promise<void>;
}

export function createRequestStore(): RequestStore {
  let held: Promise<StoredRequest[]> | undefined;
  const all = (): Promise<StoredRequest[]> =>
    (held ??= readSealed(KEY)
      .then((stored) => v.parse(v.array(Stored), stored))
      .catch(() => []));
  return {
    all,
    async change(edit) {
      held = all().then(async (before) => {
        const after = edit(before);
        const isSame = after.length === before.length && after.every((it, at) => it === before[at]);
        // With storage full, an old list must not come back after a restart as if it were current.
        if (!isSame)
          await writeSealed(KEY, after).catch(() => removeSealed(KEY).catch(console.warn));
        return after;
      });
      await held;
    },
  };
}

/** Puts a request first, or in the place of its earlier state, and keeps the list within bounds. */
export function withRequest(requests: StoredRequest[], request: StoredRequest): StoredRequest[] {
  const { tabId, script, id } = request;
  const earlier = requests.find((it) => it.tabId === tabId && it.script === script && it.id === id);
  let kept = earlier
    ? requests.map((it) => (it === earlier ? { ...request, at: it.at } : it))
    : [request, ...requests];
  const ofTab = kept.filter((it) => it.tabId === tabId);
  if (ofTab.length > REQUESTS_KEPT) {
    // A busy frame pushes out its own site's requests, and not another's.
    const oldest = heaviest(Map.groupBy(ofTab, (it) => it.origin).values(), () => 1).at(-1);
    kept = kept.filter((it) => it !== oldest);
  }
  while (total(kept, charsOf) > MAX_CHARS) {
    const tab = heaviest(Map.groupBy(kept, (it) => it.tabId).values(), charsOf);
    const oldest = tab.findLast((it) => charsOf(it) > 0);
    kept = kept.map((it) =>
      it === oldest ? { ...it, key: `${it.key}-`, content: { gap: 'too-large' } } : it,
    );
  }
  return kept;
}

type Weight = (request: StoredRequest) => number;

function charsOf({ content }: StoredRequest): number {
  return 'text' in content ? content.text.length : 0;
}

function total(requests: StoredRequest[], weight: Weight): number {
  return requests.reduce((sum, request) => sum + weight(request), 0);
}

/** Of equals, the last: its requests are the oldest. */
function heaviest(groups: Iterable<StoredRequest[]>, weight: Weight): StoredRequest[] {
  return [...groups].reduce((a, b) => (total(b, weight) >= total(a, weight) ? b : a), []);
}
