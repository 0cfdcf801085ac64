import type { View } from '../chain/view';
import type { Exchange, Reply } from '../http/exchange';
import type { World } from '../world';
import { indexOf, type Index } from './indexer';
import { dependenciesOf, dependentsOf, dependentsPage } from './linkage';
import { apiError, readAddress, readBatch, readName } from './requests';
import { Refusal, rejection, wrongBody } from './requests';
import { searchNames, type Indexes } from './search';
import { sitemap } from './sitemap';
import { resolveStruct, resolveType } from './types';

interface Call {
  request: Exchange;
  /** The part of the path that the route captured. */
  subject: string;
  index: Index;
  indexes: Indexes;
  shortPages?: number;
}

function must<T>(found: T | null | undefined, message: string, status = 400): T {
  if (found == null) throw apiError(message, status);
  return found;
}

const packageOf = ({ subject }: Call) =>
  readAddress(subject, () => apiError(`Invalid package address: ${subject}`));

const recordOf = ({ subject, index }: Call) =>
  must(index.nameRecord(readName(subject)), `Package ${subject} not found`, 404);

const resolution = (entries) => ({ resolution: Object.fromEntries(entries) });

const typeRoutes = (route: string, resolve: typeof resolveType) => ({
  [`${route}/bulk`]: ({ request, index }: Call) =>
    resolution(readBatch(request, 'types').map((t) => [t, { type_tag: resolve(index, t) }])),
  [`${route}/*`]: ({ subject, index }: Call) => ({
    type_tag: must(resolve(index, subject), `type not found: ${subject}`),
  }),
});

/** By path under `/v1`. The request log names each by its key, and the first match wins. */
const ROUTES: Record<string, (call: Call) => unknown> = {
  names: ({ request, indexes, shortPages }) => searchNames(request, indexes, shortPages),
  'names/analytics/*': (call) => ({
    analytics: [],
    total_dependents: dependentsOf(call.index.view, recordOf(call).package_address).length,
  }),
  'names/*': recordOf,

  'resolution/bulk': ({ request, index }) =>
    resolution(
      readBatch(request, 'names').flatMap((text) => {
        const { name, version } = readName(text);
        const package_id = index.nameRecord({ name, version })?.package_address;
        return package_id ? [[version ? `${name}/${version}` : name, { package_id }]] : [];
      }),
    ),
  'resolution/*': ({ subject, index }) => ({
    package_id: must(index.nameRecord(readName(subject)), `Name not found: ${subject}`)
      .package_address,
  }),

  'reverse-resolution/bulk': ({ request, index }) =>
    resolution(
      readBatch(request, 'package_ids')
        .map((text) => readAddress(text, wrongBody))
        .map((id) => [id, { name: index.defaultName(id) }])
        .filter(([, { name }]) => name),
    ),
  'reverse-resolution/*': ({ subject, index }) => {
    const id = readAddress(subject, () => rejection(`Invalid URL: Cannot parse \`${subject}\``));
    return { name: must(index.defaultName(id), `Name not found for package: ${id}`) };
  },

  ...typeRoutes('type-resolution', resolveType),
  ...typeRoutes('struct-definition', resolveStruct),

  'package-address/*/dependencies': (call) => ({
    dependencies: dependenciesOf(call.index.view, packageOf(call)),
  }),
  'package-address/*/dependents': (call) =>
    dependentsPage(call.request, call.index.view, packageOf(call)),
  'package-address/*/analytics': (call) => packageOf(call) && { analytics: [] },

  sitemap: ({ index, indexes }) => sitemap(index.view.chain, indexes),
};

const match = (route: string, path: string) =>
  new RegExp(`^/v1/${route.replace('*', '(.+)')}$`).exec(path);

export const mvrOperation = (path: string): string =>
  Object.keys(ROUTES).find((route) => match(route, path)) ?? path;

export function answerMvr(
  request: Exchange,
  path: string,
  view: View,
  world: World,
  worlds,
  shortPages?: number,
): Reply {
  const { operation: route, method } = request;
  if (path === '/health') return {};
  if (!(route in ROUTES)) return { status: 404 };
  if (method !== (route.endsWith('/bulk') ? 'POST' : 'GET')) return { status: 405 };

  const index = indexOf(world, view);
  const of = (name: string) => (world.name === name ? index : indexOf(worlds[name]));
  const indexes =
    world.name === 'local'
      ? { mainnet: index }
      : { mainnet: of('mainnet'), testnet: of('testnet') };
  try {
    const subject = decodeURIComponent(match(route, path)![1] ?? '');
    const result = ROUTES[route]({ request, subject, index, indexes, shortPages });
    if (typeof result !== 'string') return { json: result };
    return { headers: { 'content-type': 'application/xml' }, body: result };
  } catch (error) {
    if (error instanceof URIError) return rejection('Invalid URL').reply;
    if (error instanceof Refusal) return error.reply;
    throw error;
  }
}
