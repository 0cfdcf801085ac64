import * as v from 'valibot';
import { JsonObject } from './versioned';

export function withoutToken(data: unknown): unknown {
  if (!v.is(JsonObject, data)) return data;
  return Object.fromEntries(Object.entries(data).filter(([field]) => field !== 'githubToken'));
}
