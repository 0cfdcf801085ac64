import { InputError } from '../../base/errors';
import type { Lookup } from '../../lookup/lookup';
import type { Answer, Summary } from '../../lookup/summary';
import { withLinked } from '../../lookup/transaction/dependencies';
import { outlineTransaction } from '../../lookup/transaction/outline';
import { leftUnread } from '../../lookup/transaction/overall-verdict';
import { readTransaction } from '../../lookup/transaction/read-transaction';
import type { MovementsView, TransactionView } from '../../lookup/transaction/views';
import type { RequestGap, RequestView } from '../../protocol/signing/messages';
import { isDigest } from '../../sui/digests';
import type { WorkerContext } from '../context';
import { rebuiltFunctions } from '../rebuilt-functions';
import type { StoredRequest } from './request-store';

/** Far more than a real transaction uses. Each costs requests to the services. */
const MAX_PACKAGES = 100;
/** After this, what has no answer yet shows as "could not check". */
const PATIENCE_MS = 45_000;
/** A wallet that has not read the transaction by now may never. If it does, that still shows. */
const WAITING_MS = 10_000;
const READINGS_KEPT = 20;

export interface Reading {
  view: RequestView;
  isLate: boolean;
  /** The final answers so far, by target. The cache may keep none of them. */
  answers: Map<string, Answer>;
}

type Held = Omit<Reading, 'isLate'> & { startedAt: number };

export interface Readings {
  /** What is known of a request now. The first call outlines it and starts decoding it. */
  read(request: StoredRequest, network: string | null): Reading;
  /** Forgets a reading that has an old verdict or another than `summary`, and says if it did. */
  dropOutdated(key: string, summary: Summary): boolean;
  drop(key: string): void;
}

export function requestReadings(context: Pick<WorkerContext, 'lookup' | 'rebuilds'>): Readings {
  const readings = new Map<string, Held>();

  async function decode(
    reading: Held,
    network: string,
    text: string,
    account: string | null,
  ): Promise<void> {
    const onObjects = (moved: MovementsView): void => amend(reading, moved);
    try {
      const lookup = await context.lookup(network);
      const rebuilt = rebuiltFunctions(context.rebuilds, lookup);
      const [transaction] = await Promise.all([
        readTransaction(lookup, text, { account, rebuilt, onObjects }),
        listEarly(reading, lookup),
      ]);
      reading.view = { ...reading.view, transaction, decoding: false };
    } catch {
      // The outline stands, and its packages get their verdicts all the same.
      reading.view = { ...withoutRest(reading.view), decoding: false };
    }
  }

  function start(request: StoredRequest, network: string | null): Held {
    const view = outline(request, network);
    const reading = { view, answers: new Map(), startedAt: Date.now() };
    if (view.decoding && network !== null && 'text' in request.content)
      void decode(reading, network, request.content.text, request.account ?? null);
    return reading;
  }

  return {
    read(request, network) {
      const { key } = request;
      const known = readings.get(key);
      const reading = known?.view.network === network ? known : start(request, network);
      readings.delete(key);
      readings.set(key, reading);
      for (const old of [...readings.keys()].slice(0, -READINGS_KEPT)) readings.delete(old);
      if (reading.view.gap === 'waiting' && Date.now() - request.at > WAITING_MS)
        reading.view = { ...reading.view, gap: 'unreadable' };
      const { view, answers, startedAt } = reading;
      const isLate = Date.now() - startedAt > PATIENCE_MS;
      return { view: isLate ? withoutRest(view) : view, answers, isLate };
    },
    dropOutdated(key, { network, packageId, verdict, publisher }) {
      const reading = readings.get(key);
      const answer = reading?.view.network === network ? reading.answers.get(packageId) : undefined;
      if (!answer) return false;
      const known = answer.state === 'package' && !answer.stale ? answer.summary : null;
      const isSame = known?.verdict === verdict && known.publisher === publisher;
      return !isSame && readings.delete(key);
    },
    drop: (key) => void readings.delete(key),
  };
}

/** Decoding waits for the registry's word on every call. A failed dependency should not. */
async function listEarly(reading: Held, lookup: Lookup): Promise<void> {
  const { transaction } = reading.view;
  if (!transaction) return;
  const { dependencies } = await withLinked(lookup, transaction);
  amend(reading, { dependencies });
}

/** Shows a part that has come before the whole. */
function amend(reading: Held, part: Partial<TransactionView>): void {
  const { transaction, decoding } = reading.view;
  if (transaction && decoding)
    reading.view = { ...reading.view, transaction: { ...transaction, ...part } };
}

function withoutRest(view: RequestView): RequestView {
  if (!view.transaction) return view;
  const { objectsState: state } = view.transaction;
  const objectsState = state === 'reading' ? 'read' : state;
  return { ...view, transaction: { ...leftUnread(view.transaction), objectsState } };
}

function outline(request: StoredRequest, network: string | null): RequestView {
  const { key, origin, at, chain, content, account } = request;
  const head = { key, origin, at, chain, network, rejected: false, previewing: false };
  const without = (gap: RequestGap, cause: string | null = null): RequestView => ({
    ...head,
    gap,
    cause,
    transaction: null,
    decoding: false,
  });
  if ('gap' in content) return without(content.gap);
  // It would be looked up, and another transaction shown in this one's place.
  if (isDigest(content.text.trim())) return without('unreadable');
  try {
    const transaction = outlineTransaction(network ?? '', content.text, account);
    if (network !== null) transaction.objectsState = 'reading';
    if (transaction.systemKind !== null) return without('unreadable');
    if (transaction.packages.length > MAX_PACKAGES) return without('too-large');
    return { ...head, gap: null, cause: null, transaction, decoding: network !== null };
  } catch (error) {
    return without('unreadable', error instanceof InputError ? error.message.slice(0, 300) : null);
  }
}
