import { InputError } from '../../errors';
import { outlineTransaction } from '../../lookup/facts/outline';
import { readTransaction } from '../../lookup/facts/transaction';
import type { Lookup } from '../../lookup/lookup';
import type { Answer, Summary } from '../../lookup/summary';
import { isDigest } from '../../sui/digests';
import type { RequestGap, RequestView } from '../messages/wallet-protocol';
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

export interface Readings {
  /** What is known of a request now. The first call outlines it and starts decoding it. */
  read(request: StoredRequest, network: string | null): Reading;
  /** Drops a request's answer if `summary` has another verdict for it, and says whether it did. */
  dropOutdated(key: string, summary: Summary): boolean;
}

export function requestReadings(lookupOf: (network: string) => Promise<Lookup>): Readings {
  const readings = new Map<string, Omit<Reading, 'isLate'> & { startedAt: number }>();

  function start(request: StoredRequest, network: string | null) {
    const answers = new Map<string, Answer>();
    const reading = { view: outline(request, network), answers, startedAt: Date.now() };
    const { content } = request;
    if (reading.view.decoding && network !== null && 'text' in content) {
      void lookupOf(network)
        .then((lookup) => readTransaction(lookup, content.text))
        .catch(() => reading.view.transaction)
        .then((transaction) => (reading.view = { ...reading.view, transaction, decoding: false }));
    }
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
      return { view, answers, isLate: Date.now() - startedAt > PATIENCE_MS };
    },
    dropOutdated(key, { network, packageId, verdict }) {
      const reading = readings.get(key);
      const answer = reading?.view.network === network ? reading.answers.get(packageId) : undefined;
      if (!reading || !answer) return false;
      if (answer.state === 'package' && answer.summary.verdict === verdict) return false;
      reading.startedAt = Date.now();
      return reading.answers.delete(packageId);
    },
  };
}

function outline(request: StoredRequest, network: string | null): RequestView {
  const { key, origin, at, chain, content } = request;
  const head = { key, origin, at, chain, network };
  const without = (gap: RequestGap, cause: string | null = null): RequestView => ({
    ...head,
    ...{ gap, cause, transaction: null, decoding: false },
  });
  if ('gap' in content) return without(content.gap);
  // It would be looked up, and another transaction shown in this one's place.
  if (isDigest(content.text.trim())) return without('unreadable');
  try {
    const transaction = outlineTransaction(network ?? '', content.text);
    if (transaction.systemKind !== null) return without('unreadable');
    if (transaction.packages.length > MAX_PACKAGES) return without('too-large');
    return { ...head, gap: null, cause: null, transaction, decoding: network !== null };
  } catch (error) {
    return without('unreadable', error instanceof InputError ? error.message.slice(0, 300) : null);
  }
}
