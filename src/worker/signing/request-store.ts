import * as v from 'valibot';
import { MAX_TRANSACTION_CHARS, MOST_REQUESTS } from '../../protocol/signing/observed-request';
import { ObservedRequestSchema } from '../../protocol/signing/observed-request-schema';
import { GRADES } from '../../verify/grade';
import { readSealed, removeSealed, writeSealed } from '../sealed-session';

const KEY = 'signing-requests';
/** Of all tabs together. Session storage holds 10 MB, and other features need their share. */
const MAX_CHARS = 2 * MAX_TRANSACTION_CHARS;

/** So many of a tab's requests are kept. Only those that must not be forgotten go beyond it. */
const USUALLY_KEPT = 5;

const Stored = v.object({
  ...ObservedRequestSchema.entries,
  key: v.string(),
  tabId: v.number(),
  frameId: v.number(),
  script: v.string(),
  origin: v.string(),
  at: v.number(),
  /** Its frame is too small for a panel. */
  isCramped: v.boolean(),
  wantsPreview: v.boolean(),
  /** These two are as last worked out. They outlive the worker, whose readings do not. */
  mark: v.nullable(v.picklist([...GRADES, 'warned'])),
  isBusy: v.boolean(),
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

export function isOpen({ rejected, signed }: StoredRequest): boolean {
  return !rejected && !signed;
}

/** Puts a request first, or in the place of its earlier state. */
export function withRequest(requests: StoredRequest[], request: StoredRequest): StoredRequest[] {
  const earlier = requests.find((it) => isSameRequest(it, request));
  if (!earlier) return [request, ...requests];
  return requests.map((it) => (it === earlier ? { ...request, at: it.at } : it));
}

type Identity = Pick<StoredRequest, 'tabId' | 'script' | 'id'>;

export function isSameRequest(a: Identity, b: Identity): boolean {
  return a.tabId === b.tabId && a.script === b.script && a.id === b.id;
}

/** From the first to be forgotten to the last. */
const WORTH = ['over', 'calm', 'unknown', 'alarming'] as const;

function worthOf(request: StoredRequest): (typeof WORTH)[number] {
  const { mark } = request;
  if (!isOpen(request)) return 'over';
  if (mark === 'failed' || mark === 'warned') return 'alarming';
  return mark === 'pending' || mark === 'unavailable' ? 'unknown' : 'calm';
}

function leastWorth(requests: StoredRequest[]): StoredRequest[] {
  const least = WORTH.find((worth) => requests.some((it) => worthOf(it) === worth));
  return requests.filter((it) => worthOf(it) === least);
}

/** Keeps the list within bounds. No number of later requests pushes out an open one with a warning. */
export function withinBounds(requests: StoredRequest[], tabId: number): StoredRequest[] {
  let kept = requests;
  for (let spare = spareOf(kept, tabId); spare; spare = spareOf(kept, tabId))
    kept = kept.filter((it) => it !== spare);
  while (total(kept, charsOf) > MAX_CHARS) {
    const tab = heaviest(Map.groupBy(kept, (it) => it.tabId).values(), charsOf);
    const [largest] = leastWorth(tab.filter((it) => charsOf(it) > 0)).sort(
      (a, b) => charsOf(b) - charsOf(a),
    );
    kept = kept.map((it) =>
      it === largest ? { ...it, key: `${it.key}-`, content: { gap: 'too-large' } } : it,
    );
  }
  return kept;
}

function spareOf(requests: StoredRequest[], tabId: number): StoredRequest | undefined {
  const [, ...earlier] = requests.filter((it) => it.tabId === tabId);
  if (earlier.length < USUALLY_KEPT) return undefined;
  // A busy frame pushes out its own site's requests, and not another's.
  const spare = heaviest(Map.groupBy(leastWorth(earlier), (it) => it.origin).values(), () => 1);
  const [newest] = spare;
  if (newest && ['over', 'calm'].includes(worthOf(newest))) return spare.at(-1);
  // The wallet shows the oldest first, so that is the one to keep.
  return earlier.length < MOST_REQUESTS ? undefined : newest;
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
