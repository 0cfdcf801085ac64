import * as v from 'valibot';
import { Fault } from '../errors';
import { describeIssues } from '../sui/schemas';
import type { Reply } from './http';

/** The reply's JSON, or undefined. Proxies answer with HTML, under any status. */
export function jsonOf(reply: Reply): unknown {
  try {
    return JSON.parse(new TextDecoder().decode(reply.body));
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

/** The value in a 200 reply. Anything else is a fault that is worth another try. */
export function expectJson<Value>(
  service: string,
  schema: v.GenericSchema<unknown, Value>,
  reply: Reply,
): Value {
  if (reply.status !== 200)
    throw new Fault('network', `${service} answered with HTTP ${reply.status}.`);
  const json = jsonOf(reply);
  if (json === undefined) throw new Fault('network', `${service} sent a reply that is not JSON.`);
  return expectShape(service, schema, json);
}
