import { InputError } from '../../errors';
import { outlineTransaction } from '../../lookup/facts/outline';
import { readTransaction } from '../../lookup/facts/transaction';
import type { Lookup } from '../../lookup/lookup';
import type { Answer, Summary } from '../../lookup/summary';
import { isDigest } from '../../sui/digests';
import type { RequestGap, RequestView } from '../messages/wallet-protocol';
import { findFailedLinks } from './failed-links';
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
  /** Its arguments or its packages' dependencies are still being read. */
  isBusy: boolean;
  isLate: boolean;
  /** The final answers so far, by target. The cache may keep none of them. */
  answers: Map<string, Answer>;
}

type Held = Omit<Reading, 'isLate'> & { startedAt: number };

export interface Readings {
  /** What is known of a request now. The first call outlines it and starts decoding it. */
  read(request: StoredRequest, network: string | null): Reading;
  /** Forgets a reading that has another verdict than `summary`, and says whether it did. */
  dropOutdated(key: string, summary: Summary): boolean;
}

export function requestReadings(lookupOf: (network: string) => Promise<Lookup>): Readings {
  const readings = new Map<string, Held>();

  async function decode(reading: Held, network: string, text: string): Promise<void> {
    try {
      const lookup = await lookupOf(network);
      const transaction = await readTransaction(lookup, text);
      reading.view = { ...reading.view, transaction, decoding: false };
      const failedLinks = await findFailedLinks(lookup, transaction);
      reading.view = { ...reading.view, failedLinks };
    } catch {
      // The outline stands, and its packages get their verdicts all the same.
      reading.view = { ...reading.view, decoding: false };
    }
    reading.isBusy = false;
  }

  function start(request: StoredRequest, network: string | null): Held {
    const view = outline(request, network);
    const reading = { view, answers: new Map(), isBusy: view.decoding, startedAt: Date.now() };
    if (view.decoding && network !== null && 'text' in request.content)
      void decode(reading, network, request.content.text);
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
      const { startedAt, ...now } = reading;
      return { ...now, isLate: Date.now() - startedAt > PATIENCE_MS };
    },
    dropOutdated(key, { network, packageId, verdict }) {
      const reading = readings.get(key);
      const answer = reading?.view.network === network ? reading.answers.get(packageId) : undefined;
      if (!answer || (answer.state === 'package' && answer.summary.verdict === verdict))
        return false;
      return readings.delete(key);
    },
  };
}

function outline(request: StoredRequest, network: string | null): RequestView {
  const { key, origin, at, chain, content } = request;
  const head = { key, origin, at, chain, network, failedLinks: [] };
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
