import type { IncomingMessage, ServerResponse } from 'node:http';
import { buffer } from 'node:stream/consumers';
import { answerGraphql, graphqlOperation } from '../graphql/endpoint';
import { answerMvr, mvrOperation } from '../mvr/endpoint';
import { answerRpc } from '../rpc/endpoint';
import type { World } from '../world';
import { deliver } from './delivery';
import { parseJson, plainText, type Exchange, type Handler, type Reply } from './exchange';
import { blindnessOf, shortPageSize, type ActiveFault, type createFaults } from './faults';

interface Routes {
  worlds: Record<string, World>;
  /** The latest comes first. */
  sites: { host: string; handler: Handler }[];
  faults: ReturnType<typeof createFaults>;
  log: Exchange[];
}

const SERVICES = [
  ['graphql', /^graphql\.(?<network>mainnet|testnet)\.sui\.io\/graphql$/],
  ['mvr', /^(?<network>mainnet|testnet)\.mvr\.mystenlabs\.com(?<path>\/.*)$/],
  ['rpc', /^fullnode\.(?<network>mainnet|testnet)\.sui\.io\/$/],
  ['rpc', /^(127\.0\.0\.1:9000|localhost:9124)\/$/],
  ...['graphql', 'rpc', 'mvr'].map((service) => [
    service,
    new RegExp(
      `^(127\\.0\\.0\\.1|localhost):\\d+(/(?<network>mainnet|testnet))?/${service}(?<path>/.*)?$`,
    ),
  ]),
] as const;

function locate(url: URL) {
  for (const [service, pattern] of SERVICES) {
    const match = pattern.exec(url.host + url.pathname);
    const { network = 'local', path = '' } = match?.groups ?? {};
    if (match) return { service, network, path };
  }
  return { service: 'site', network: null, path: url.pathname };
}

function operationOf(service: string, path: string, body: string): string {
  if (service === 'graphql') return graphqlOperation(body);
  if (service === 'mvr') return mvrOperation(path);
  return service === 'rpc' ? (parseJson(body)?.method ?? '') : path;
}

export function router({ worlds, sites, faults, log }: Routes) {
  async function answer(request: Exchange, path: string, met: ActiveFault[]): Promise<Reply> {
    const { url, network, service } = request;
    for (const { host, handler } of sites) {
      const reply = host === url.host ? await handler(request) : undefined;
      if (reply) return reply;
    }
    if (!network) return plainText(`Nothing is served at ${url.href}`, 404);
    const world = worlds[network];
    const view = world.chain.view(blindnessOf(met, network));
    if (service === 'graphql') return answerGraphql(request, view, met);
    return service === 'mvr'
      ? answerMvr(request, path, view, world, worlds, shortPageSize(met))
      : answerRpc(request, view, world);
  }

  async function handle(incoming: IncomingMessage, response: ServerResponse) {
    const { method = 'GET', headers } = incoming;
    const scheme = 'encrypted' in incoming.socket ? 'https' : 'http';
    const url = new URL(`${scheme}://${headers[':authority'] ?? headers.host}${incoming.url}`);
    const { service, network, path } = locate(url);
    if (method === 'OPTIONS') return void response.writeHead(204, preflight(service)).end();

    const arrived = performance.now();
    const body = (await buffer(incoming)).toString();
    const operation = operationOf(service, path, body);
    const heard = { method, url, headers, body, service, network, operation, arrived };
    const request: Exchange = { ...heard, faults: [], errors: [] };
    log.push(request);
    const met = faults.take(request);
    await deliver(response, request, await answer(request, path, met), met);
  }

  return (incoming: IncomingMessage, response: ServerResponse) =>
    handle(incoming, response).catch((error) => {
      if (!incoming.complete) return;
      console.error(`The localnet failed on ${incoming.headers.host}${incoming.url}:`, error);
      if (!response.headersSent) response.writeHead(500);
      response.end(String(error));
    });
}

function preflight(service: string) {
  return {
    'access-control-allow-origin': '*',
    'access-control-allow-methods': 'GET, POST',
    'access-control-allow-headers':
      service === 'mvr' ? 'authorization, accept, content-type, mvr-source' : 'authorization, *',
    'access-control-max-age': '3600',
  };
}
