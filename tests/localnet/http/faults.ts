import type { Blindness } from '../chain/view';
import { GENESIS_DIGESTS } from '../world';
import type { Exchange, Service } from './exchange';

export type FaultKind =
  | 'rate-limit'
  | 'server-error'
  | 'html'
  | 'graphql-errors'
  | 'partial'
  | 'silence'
  | 'stall'
  | 'cut'
  | 'oversize'
  | 'offline'
  | 'latency'
  | 'hold'
  | 'edit'
  | 'short-pages'
  | 'newer-owner'
  | 'lag'
  | 'pruned-transaction'
  | 'pruned-history'
  | 'wrong-chain';

export interface FaultOptions {
  /** By default both GraphQL and MVR. */
  service?: Service;
  network?: string;
  operation?: string | RegExp;
  /** Text that the request's URL or body holds. */
  containing?: string;
  /** By default until it is cleared. */
  times?: number;

  /** `rate-limit`: the `Retry-After` header, if any. */
  retryAfter?: number | string;
  /** `server-error`: 503 by default. */
  status?: number;
  /** `partial`: the GraphQL fields that come back null, each with an error. */
  fields?: string[];
  /** `oversize`: whether `Content-Length` gives it away. */
  declared?: boolean;
  /** `latency` */
  ms?: number;
  /** `edit`: changes the JSON reply in place, or returns another. */
  edit?: (json, request: Exchange) => unknown;
  /** `short-pages`: the most items on a page that is not empty; 15 by default. */
  size?: number;
  /** `newer-owner`: the object. */
  id?: string;
  /** `lag`: the last checkpoint that the service knows; by default the present one. */
  checkpoint?: number;
  /** `pruned-transaction`; a `hollow` one keeps its digest and time. */
  digest?: string;
  hollow?: boolean;
}

export interface ActiveFault extends FaultOptions {
  kind: FaultKind;
  /** The requests that it has met so far. */
  hits: Exchange[];
  /** Resolves with the first of them. */
  met: Promise<Exchange>;
  cleared: Promise<void>;
  /** Ends the fault, and sends the replies that it holds. */
  clear(): void;
}

export function createFaults(presentCheckpoint: (network: string) => number) {
  const active = new Map<ActiveFault, (request: Exchange) => void>();
  return {
    add(kind: FaultKind, options: FaultOptions = {}): ActiveFault {
      const [met, cleared] = [
        Promise.withResolvers<Exchange>(),
        Promise.withResolvers<undefined>(),
      ];
      const network = options.network ?? 'local';
      const fault = {
        ...(kind === 'lag' && { network, checkpoint: presentCheckpoint(network) }),
        ...options,
        kind,
        hits: [],
        met: met.promise,
        cleared: cleared.promise,
        clear() {
          active.delete(fault);
          cleared.resolve(undefined);
        },
      };
      active.set(fault, met.resolve);
      return fault;
    },

    clear(): void {
      for (const fault of active.keys()) fault.clear();
    },

    /** The faults that meet this request. Each is used up by one. */
    take(request: Exchange): ActiveFault[] {
      const faults = [...active.keys()].filter((fault) => meets(fault, request));
      for (const fault of faults) {
        fault.hits.push(request);
        request.faults.push(fault.kind);
        active.get(fault)!(request);
      }
      return faults;
    },
  };
}

function meets(fault: ActiveFault, request: Exchange): boolean {
  const { service, network, operation, containing = '', times = Infinity } = fault;
  const graphqlOnly = fault.kind === 'graphql-errors' || fault.kind === 'partial';
  const services = service ? [service] : graphqlOnly ? ['graphql'] : ['graphql', 'mvr'];
  return (
    fault.hits.length < times &&
    services.includes(request.service) &&
    (network === undefined || network === request.network) &&
    (operation instanceof RegExp
      ? operation.test(request.operation)
      : operation === undefined || operation === request.operation) &&
    (request.url.href + request.body).includes(containing)
  );
}

/** The size of short pages, where a fault asks for them. */
export function shortPageSize(faults: ActiveFault[]): number | undefined {
  const fault = faults.find(({ kind }) => kind === 'short-pages');
  return fault && (fault.size ?? 15);
}

export function blindnessOf(faults: ActiveFault[], network: string): Blindness {
  const all = (kind: FaultKind) => faults.filter((fault) => fault.kind === kind);
  const otherChain = GENESIS_DIGESTS[network === 'testnet' ? 'mainnet' : 'testnet'];
  return {
    checkpoint: all('lag')[0]?.checkpoint,
    prunedHistory: all('pruned-history').length > 0,
    genesisDigest: all('wrong-chain').length > 0 ? otherChain : undefined,
    prunedTransactions: new Map(
      all('pruned-transaction').map(({ digest, hollow }) => [
        digest!,
        hollow ? 'hollow' : 'absent',
      ]),
    ),
  };
}
