import * as v from 'valibot';
import {
  accountOf,
  chainOf,
  contentOf,
  MAX_TRANSACTION_CHARS,
  type ObservedRequest,
} from '../../protocol/signing/observed-request';

type Request = Omit<ObservedRequest, 'id'>;

/** Longer than any address that browsers open. */
const MAX_FRAGMENT_CHARS = 4 * MAX_TRANSACTION_CHARS;
const WITHOUT_TRANSACTION = ['connect', 'sign-personal-message'];

// The payload also holds `session`, a token for the wallet. Only these fields leave the parser.
const Fragment = v.object({
  payload: v.object({
    type: v.string(),
    transaction: v.optional(v.unknown()),
    chain: v.optional(v.unknown()),
    address: v.optional(v.unknown()),
  }),
});

/** The transaction, chain and account in the fragment of Slush's approval page. Null if it asks for none. */
export function readSlushFragment(fragment: string): Request | null {
  if (fragment === '') return null;
  if (fragment.length > MAX_FRAGMENT_CHARS) return { chain: null, content: { gap: 'too-large' } };
  try {
    const { payload } = v.parse(Fragment, JSON.parse(atob(decodeURIComponent(fragment))));
    if (WITHOUT_TRANSACTION.includes(payload.type)) return null;
    return {
      chain: chainOf(payload.chain),
      content: contentOf(payload.transaction),
      ...accountOf(payload.address),
    };
  } catch {
    // The error can quote the token, so it goes nowhere.
    return { chain: null, content: { gap: 'unreadable' } };
  }
}
