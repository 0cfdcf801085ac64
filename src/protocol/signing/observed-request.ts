import { normalizeId } from '../../sui/ids';

/** Sui takes 128 kB of BCS, which is several times that as JSON. */
export const MAX_TRANSACTION_CHARS = 1024 * 1024;
export const MAX_CHAIN_CHARS = 64;
/** The most requests that a tab keeps, however many of them are open and have a warning. */
export const MOST_REQUESTS = 20;

/**
 * `waiting`: the wallet has not read the transaction yet. `unreadable`: it gave no text. `flood`:
 * its page sent too many.
 */
export const GAPS = ['waiting', 'unreadable', 'too-large', 'flood'] as const;

/** The transaction as JSON, Base64 or hex, or why there is none. */
export type Content = { text: string } | { gap: (typeof GAPS)[number] };

/** All that is passed on about a signing request. A later one with the same `id` replaces it. */
export interface ObservedRequest {
  id: number;
  chain: string | null;
  content: Content;
  /** The address that the wallet was asked to sign with, where the request gives one. */
  account?: string | undefined;
  /** With either, the wallet has answered, so it is no longer on show there. */
  rejected?: boolean | undefined;
  signed?: boolean | undefined;
}

/** Its detail is an `ObservedRequest` as JSON: Firefox lets no object cross into a content script. */
export const REQUEST_EVENT = 'sui-provenance:signing-request';

export function contentOf(text: unknown): Content {
  if (typeof text !== 'string') return { gap: 'unreadable' };
  return text.length > MAX_TRANSACTION_CHARS ? { gap: 'too-large' } : { text };
}

/** As fields to spread, so that a request with no account has no such field. */
export function accountOf(address: unknown): Pick<ObservedRequest, 'account'> {
  const account = typeof address === 'string' ? normalizeId(address) : null;
  return account === null ? {} : { account };
}

export function chainOf(chain: unknown): string | null {
  return typeof chain === 'string' ? chain.slice(0, MAX_CHAIN_CHARS) : null;
}
