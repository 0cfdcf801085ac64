import * as v from 'valibot';
import { inertText } from '../../base/inert-text';

/** A JSON object with a format version, such as the settings or the watch list. */
export interface Format<Value> {
  /** How a sentence starts that is about it. */
  title: string;
  versionKey: string;
  version: number;
  schema: v.GenericSchema<unknown, Value>;
}

export interface Unreadable {
  kind: 'damaged' | 'newer';
  /** The cause, in a sentence. */
  message: string;
}

export const JsonObject = v.custom<Record<string, unknown>>(
  (data) => typeof data === 'object' && data !== null && !Array.isArray(data),
  'must be a JSON object',
);

export function parseVersioned<Value>(
  { title, versionKey, version, schema }: Format<Value>,
  data: unknown,
): { value: Value } | { problem: Unreadable } {
  if (!v.is(JsonObject, data)) return damaged(`${title} must be a JSON object.`);
  const found = data[versionKey];
  if (typeof found === 'number' && found > version) {
    const message = `${title} came from a newer release (format ${found}; this one reads ${version}). Update the extension.`;
    return { problem: { kind: 'newer', message } };
  }
  if (found === undefined) return damaged(`${title} must have "${versionKey}".`);
  const parsed = v.safeParse(schema, data, { abortEarly: true });
  if (parsed.success) return { value: parsed.output };
  const [issue] = parsed.issues;
  const cause = inertText(`${v.getDotPath(issue)}: ${issue.message}`.slice(0, 300));
  return damaged(`There is an error in ${title.toLowerCase()}, at ${cause}.`);
}

function damaged(message: string): { problem: Unreadable } {
  return { problem: { kind: 'damaged', message } };
}
