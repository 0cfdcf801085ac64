import * as v from 'valibot';
import { messageOf } from '../../base/errors';
import { inertText } from '../../base/inert-text';
import { createGithub } from '../../services/github/client';
import type { Http, Reply } from '../../services/http';
import { jsonOf } from '../../services/json-reply';
import type { Network } from '../../sites/network';
import { KNOWN_PACKAGES } from '../../sui/known-packages';
import { memoryStore } from '../cache/store';
import { createLookup } from '../create-lookup';
import type { TrustSource } from '../evidence/verify-live';
import { fails, note, skipped, type Diagnosis, type Finding, type Result } from './finding';
import { NODE_PROBES } from './node-probes';
import { OUTSIDE_PROBES } from './outside-probes';
import type { Examination, Probe } from './probe';
import { ownUrls, publicNetworkOf, redactor } from './redact';
import { REGISTRY_PROBES } from './registry-probes';
import { REQUEST_PROBES } from './request-probes';
import { SAMPLE_PROBES } from './sample-probes';

/** For all requests together. */
export const DIAGNOSIS_MS = 90_000;

const PROBES = [
  ...NODE_PROBES,
  ...REGISTRY_PROBES,
  ...SAMPLE_PROBES,
  ...REQUEST_PROBES,
  ...OUTSIDE_PROBES,
];

/** Published in three different years, so that they show how far back a node goes. */
const SAMPLE_TITLES = ['SuiNS', 'DeepBook', 'Walrus'];

export interface DiagnoseOptions extends Pick<Examination, 'http' | 'updateRoot' | 'blockLists'> {
  network: Network;
  trust: TrustSource;
  token: string | null;
  known?: string[];
}

/** Sends each kind of request that the product makes, past every cache, and says what held. */
export async function diagnose(options: DiagnoseOptions): Promise<Diagnosis> {
  const { network, trust, token, updateRoot, blockLists } = options;
  const open = publicNetworkOf(network);
  const faults: string[] = [];
  const http = watched(options.http, network.graphqlUrl, faults);
  const github = createGithub(http, token);
  const caches = { store: memoryStore(), lifetimeMs: DIAGNOSIS_MS, verifier: 'doctor' };
  const known =
    options.known ??
    KNOWN_PACKAGES.filter(
      (it) => it.network === open?.name && SAMPLE_TITLES.includes(it.title),
    ).map((it) => it.originalId);
  const examination: Examination = {
    lookup: createLookup({ network, http, github, trust, ...caches }),
    http,
    github,
    updateRoot,
    blockLists,
    known,
    names: [],
    samples: [],
    published: null,
  };

  const redact = redactor(network, token ? [token] : []);
  const findings: Finding[] = [];
  const broken = new Set<string>();
  for (const probe of PROBES) {
    const isBlocked = probe.after?.some((id) => broken.has(id));
    const { outcome, detail } = isBlocked
      ? skipped('It needs what failed above.')
      : await resultOf(probe, examination, faults);
    if (isBlocked || outcome === 'fails') broken.add(probe.id);
    findings.push({ id: probe.id, title: probe.title, outcome, detail: inertText(redact(detail)) });
  }
  return {
    doctorVersion: 1,
    network: open?.name === 'mainnet' || open?.name === 'testnet' ? open.name : 'custom',
    endpoints: ownUrls(network).length > 0 ? 'custom' : 'public',
    checkedAt: new Date().toISOString(),
    findings,
  };
}

async function resultOf(probe: Probe, examination: Examination, faults: string[]): Promise<Result> {
  faults.length = 0;
  const own = await probe.run(examination).catch((error: unknown) => fails(messageOf(error)));
  const result = own.outcome !== 'fails' && faults[0] ? fails(faults[0]) : own;
  if (result.outcome !== 'fails' || !probe.without) return result;
  return note(`${result.detail} ${probe.without}`);
}

const FieldErrors = v.object({
  errors: v.array(v.object({ message: v.string(), path: v.array(v.unknown()) })),
});

/** The product goes on without many a field or reply. Here each fault of the node's counts. */
function watched(http: Http, graphqlUrl: string, faults: string[]): Http {
  function noteFields(reply: Reply): void {
    const json = jsonOf(reply);
    for (const { message, path } of v.is(FieldErrors, json) ? json.errors : []) {
      // Most objects have no field `name`, and asking for it is the only way to know.
      if (path.includes('named')) continue;
      faults.push(`The Sui node failed on ${path.join('.')}: ${message}`.slice(0, 300));
    }
  }
  return async (request) => {
    if (request.url !== graphqlUrl) return http(request);
    const read: typeof request.read = (reply) => {
      const value = request.read(reply);
      noteFields(reply);
      return value;
    };
    return http({ ...request, read }).catch((error: unknown) => {
      faults.push(messageOf(error));
      throw error;
    });
  };
}
