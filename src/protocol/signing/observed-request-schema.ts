import * as v from 'valibot';
import {
  GAPS,
  MAX_CHAIN_CHARS,
  MAX_TRANSACTION_CHARS,
  type ObservedRequest,
} from './observed-request';

const ChainField = v.nullable(v.pipe(v.string(), v.maxLength(MAX_CHAIN_CHARS)));

const ContentField = v.union([
  v.object({ text: v.pipe(v.string(), v.maxLength(MAX_TRANSACTION_CHARS)) }),
  v.object({ gap: v.picklist(GAPS) }),
]);

export const ObservedRequestSchema = v.object({
  id: v.pipe(v.number(), v.safeInteger()),
  chain: ChainField,
  content: ContentField,
  account: v.optional(v.pipe(v.string(), v.regex(/^0x[0-9a-f]{64}$/))),
  rejected: v.optional(v.boolean()),
  signed: v.optional(v.boolean()),
});

/** JSON can spell one character in six. */
const MAX_DETAIL_CHARS = 6 * MAX_TRANSACTION_CHARS + 1024;

/** Any script of the page can send the observer's event. Null for one that is not of its form. */
export function readObservedRequest(detail: unknown): ObservedRequest | null {
  if (typeof detail !== 'string' || detail.length > MAX_DETAIL_CHARS) return null;
  const parsed = v.safeParse(v.pipe(v.string(), v.parseJson(), ObservedRequestSchema), detail);
  return parsed.success ? parsed.output : null;
}
