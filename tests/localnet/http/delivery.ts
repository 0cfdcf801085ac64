import type { ServerResponse } from 'node:http';
import { setTimeout as sleep } from 'node:timers/promises';
import { html, type Exchange, type Reply } from './exchange';
import type { ActiveFault, FaultKind } from './faults';

const OVERSIZE_BYTES = 9 * 1024 * 1024;

/** Sends a reply, or what the faults make of it. */
export async function deliver(
  response: ServerResponse,
  request: Exchange,
  honest: Reply,
  faults: ActiveFault[],
): Promise<void> {
  const find = (kind: FaultKind) => faults.find((fault) => fault.kind === kind);
  for (const fault of faults) {
    if (fault.kind === 'latency') await sleep(fault.ms ?? 100);
    if (fault.kind === 'hold' || fault.kind === 'silence') await fault.cleared;
  }
  if (find('offline') || find('silence')) return void response.destroy();

  const reply = faults.reduce((last, fault) => replace(last, fault, request), honest);
  const isJson = reply.json !== undefined;
  let body = Buffer.from(isJson ? JSON.stringify(reply.json) : (reply.body ?? ''));
  // Padding keeps the JSON valid, so that only a size limit can refuse it.
  if (find('oversize')) body = Buffer.concat([body, Buffer.alloc(OVERSIZE_BYTES, ' ')]);
  const declared = find('oversize')?.declared ?? !find('oversize');
  request.status = reply.status ?? 200;
  request.answered = performance.now();
  response.writeHead(request.status, {
    'access-control-allow-origin': '*',
    ...(isJson && { 'content-type': 'application/json' }),
    ...(declared && { 'content-length': body.length }),
    ...reply.headers,
  });
  if (!find('stall') && !find('cut')) return void response.end(body);

  await new Promise((sent) => response.write(body.subarray(0, body.length >> 1), sent));
  await find('stall')?.cleared;
  response.destroy();
}

function replace(reply: Reply, fault: ActiveFault, request: Exchange): Reply {
  const page = (title: string, status: number) =>
    html(`<!doctype html><title>${title}</title><h1>${title}</h1>`, status);
  switch (fault.kind) {
    case 'rate-limit': {
      const refusal = page('Too Many Requests', 429);
      if (fault.retryAfter !== undefined) {
        refusal.headers!['retry-after'] = String(fault.retryAfter);
        refusal.headers!['access-control-expose-headers'] = 'retry-after';
      }
      return refusal;
    }
    case 'server-error':
      return page('Service Unavailable', fault.status ?? 503);
    case 'html':
      return page('Sign in to this network', 200);
    case 'graphql-errors': {
      const error = { message: 'Request timed out', extensions: { code: 'REQUEST_TIMEOUT' } };
      return { json: { data: null, errors: [error] } };
    }
    case 'edit': {
      if (reply.json === undefined) return reply;
      const json = JSON.parse(JSON.stringify(reply.json));
      return { ...reply, json: fault.edit!(json, request) ?? json };
    }
    default:
      return reply;
  }
}
