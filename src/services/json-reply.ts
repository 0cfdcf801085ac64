import * as v from 'valibot';
import { Fault } from '../base/errors';
import { jsonExcess } from '../base/json-text';
import { describeIssues } from '../sui/schemas';
import type { Reply } from './http';

/** The reply's JSON, or undefined. Proxies answer with HTML, under any status. */
export function jsonOf(reply: Reply): unknown {
  const text = new TextDecoder().decode(reply.body);
  return jsonExcess(text) ? undefined : parseOrUndefined(text);
}

function parseOrUndefined(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

export function expectShape<Value>(
  service: string,
  schema: v.GenericSchema<unknown, Value>,
  json: unknown,
): Value {
  const parsed = v.safeParse(schema, json, { abortEarly: true });
  if (parsed.success) return parsed.output;
  throw new Fault(
    'network',
    `${service} sent an unexpected reply: ${describeIssues(parsed.issues)}`,
  );
}

/** The value in a 200 reply. Anything else is a fault. */
export function expectJson<Value>(
  service: string,
  schema: v.GenericSchema<unknown, Value>,
  reply: Reply,
): Value {
  if (reply.status !== 200)
    throw new Fault('network', `${service} answered with HTTP ${reply.status}.`);
  const text = new TextDecoder().decode(reply.body);
  const excess = jsonExcess(text);
  if (excess) throw new Fault('too-large', `${service} sent a reply that ${excess}.`);
  const json = parseOrUndefined(text);
  if (json === undefined) throw new Fault('network', `${service} sent a reply that is not JSON.`);
  return expectShape(service, schema, json);
}
