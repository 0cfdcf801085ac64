import { normalizeSuiAddress } from '@mysten/sui/utils';
import { parseJson, plainText, type Exchange, type Reply } from '../http/exchange';
import { parseName } from '../registry/names';

const MAX_BATCH = 50;
const MAX_PAGE = 50;

export class Refusal extends Error {
  readonly reply: Reply;
  constructor(reply: Reply) {
    super('Refused');
    this.reply = reply;
  }
}

/** A handler's error is JSON; what the web framework rejects first is plain text. */
export const apiError = (message: string, status = 400) =>
  new Refusal({ status, json: { message } });
export const rejection = (text: string, status = 400) => new Refusal(plainText(text, status));

export function readName(text: string) {
  const name = parseName(text);
  if (!name) throw apiError(`Move Registry: The request name ${text} is malformed.`);
  return name;
}

export function readAddress(text: string, refusal: () => Refusal): string {
  if (!/^0x[0-9a-fA-F]{1,64}$/.test(text)) throw refusal();
  return normalizeSuiAddress(text);
}

export const wrongBody = () =>
  rejection('Failed to deserialize the JSON body into the target type', 422);

export function readBatch({ headers, body }: Exchange, key: string): string[] {
  if (!headers['content-type']?.startsWith('application/json')) {
    throw rejection('Expected request with `Content-Type: application/json`', 415);
  }
  const json = parseJson(body);
  if (json === undefined) throw rejection('Failed to parse the request body as JSON');
  const items = json?.[key];
  if (!Array.isArray(items) || items.some((item) => typeof item !== 'string')) throw wrongBody();
  if (items.length > MAX_BATCH) {
    throw apiError(`Batch size limit exceeded: ${items.length} > ${MAX_BATCH}`);
  }
  return items;
}

export function readPaging({ url }: Exchange) {
  const [limitText, cursorText] = ['limit', 'cursor'].map((key) => url.searchParams.get(key));
  if (limitText !== null && !/^\d+$/.test(limitText)) {
    throw rejection('Failed to deserialize query string: limit: invalid digit found in string');
  }
  const limit = Number(limitText ?? 20);
  if (limit > MAX_PAGE) throw apiError(`Limit must be less than or equal to ${MAX_PAGE}`);
  const bytes = Buffer.from(cursorText ?? btoa('{}'), 'base64');
  const cursor = parseJson(bytes.toString());
  if (cursorText !== null && (bytes.toString('base64') !== cursorText || !cursor)) {
    throw apiError(cursorText);
  }
  return { limit, cursor };
}

export function page<T>(
  rest: T[],
  limit: number,
  total: number | null,
  cursorOf: (row: T) => object,
) {
  const data = rest.slice(0, limit);
  const hasMore = rest.length > limit && limit > 0;
  const next_cursor = hasMore ? btoa(JSON.stringify(cursorOf(data.at(-1)!))) : null;
  return { data, next_cursor, limit, total };
}
