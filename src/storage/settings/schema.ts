import * as v from 'valibot';
import { BUILT_IN_NETWORKS, type Network } from '../../sites/network';
import type { Verdict } from '../../verify/report';
import { isEndpoint, webOrigin } from './addresses';

/** A site that the person switched badges on for, and the network that its IDs are on. */
export interface CustomSite {
  origin: string;
  network: string;
}

export interface Settings {
  settingsVersion: 1;
  /** By site ID. A site that is absent is on. */
  sites: Record<string, boolean>;
  badges: Record<Verdict, boolean>;
  /** Mainnet and testnet come first. */
  networks: Network[];
  cacheMinutes: number;
  customSites: CustomSite[];
  dapps: { allSites: boolean; origins: string[] };
  /** Each transaction is sent to the node for a preview, with no click. Absent means no. */
  alwaysPreview?: boolean | undefined;
  /** Public block lists are downloaded, and checked against. Absent means no. */
  blockLists?: boolean | undefined;
  /** `ipfs://CID/path` is read from `<ipfsGateway>/ipfs/CID/path`. */
  ipfsGateway: string;
  /** Where format 1 first kept the token. `github-token.ts` moves it out, and reads it. */
  githubToken: string | null;
}

export const DEFAULT_SETTINGS: Settings = {
  settingsVersion: 1,
  sites: {},
  badges: {
    failed: true,
    unavailable: true,
    unregistered: true,
    registered: true,
    verified: true,
    system: true,
  },
  networks: [...BUILT_IN_NETWORKS],
  cacheMinutes: 60,
  customSites: [],
  dapps: { allSites: false, origins: [] },
  ipfsGateway: 'https://ipfs.io',
  githubToken: null,
};

export const MAX_CACHE_MINUTES = 30 * 24 * 60;
export const NETWORK_NAME = /^[a-z0-9][a-z0-9-]{0,31}$/;
export const GITHUB_TOKEN = /^[\x21-\x7e]{1,255}$/;

const Endpoint = v.pipe(
  v.string(),
  v.check(isEndpoint, 'must be an https URL, or an http one on this computer, with no password'),
);

const Origin = v.pipe(
  v.string(),
  v.check((text) => webOrigin(text) === text, 'must be an origin such as https://example.com'),
);

export const NetworkName = v.pipe(
  v.string(),
  v.regex(NETWORK_NAME, 'must be 1 to 32 lower-case letters, digits or hyphens'),
);

export const NetworkSchema = v.object({
  name: NetworkName,
  graphqlUrl: Endpoint,
  mvrUrl: Endpoint,
  trustedRoot: v.nullable(v.string()),
  chainId: v.nullable(v.pipe(v.string(), v.regex(/^[0-9a-f]{8}$/, 'must be 8 hex digits'))),
  // These are only compared with what a page names, never asked.
  rpcUrls: v.array(
    v.pipe(
      v.string(),
      v.check((text) => webOrigin(text) !== null, 'must be an http or https URL'),
    ),
  ),
});

const Networks = v.pipe(
  v.array(NetworkSchema),
  v.check((networks) => distinct(networks.map(({ name }) => name)), 'has one name twice'),
  v.check(
    (networks) => BUILT_IN_NETWORKS.every(({ name }, at) => networks[at]?.name === name),
    'must start with mainnet and testnet',
  ),
  v.check(
    (networks) =>
      BUILT_IN_NETWORKS.every(
        ({ chainId }, at) => networks[at]?.trustedRoot === null && networks[at].chainId === chainId,
      ),
    "cannot change mainnet's or testnet's trusted root or chain ID",
  ),
);

const Shown = v.optional(v.boolean(), true);

/** A field that is absent takes its default, so that a release can add one within a version. */
export const SettingsSchema = v.object({
  settingsVersion: v.literal(1),
  sites: v.optional(v.record(v.string(), v.boolean()), {}),
  badges: v.optional(
    v.object({
      failed: Shown,
      unavailable: Shown,
      unregistered: Shown,
      registered: Shown,
      verified: Shown,
      system: Shown,
    }),
    {},
  ),
  networks: v.optional(Networks, DEFAULT_SETTINGS.networks),
  cacheMinutes: v.optional(
    v.pipe(v.number(), v.minValue(0), v.maxValue(MAX_CACHE_MINUTES)),
    DEFAULT_SETTINGS.cacheMinutes,
  ),
  customSites: v.optional(
    v.pipe(
      v.array(v.object({ origin: Origin, network: NetworkName })),
      v.check((sites) => distinct(sites.map(({ origin }) => origin)), 'has one site twice'),
    ),
    [],
  ),
  dapps: v.optional(
    v.object({
      allSites: v.boolean(),
      origins: v.pipe(v.array(Origin), v.check(distinct, 'has one site twice')),
    }),
    DEFAULT_SETTINGS.dapps,
  ),
  alwaysPreview: v.optional(v.boolean()),
  blockLists: v.optional(v.boolean()),
  ipfsGateway: v.optional(Endpoint, DEFAULT_SETTINGS.ipfsGateway),
  // The messages are fixed because valibot's own would quote the token.
  githubToken: v.optional(
    v.nullable(v.pipe(v.string('must be text'), v.regex(GITHUB_TOKEN, 'is not a GitHub token'))),
    null,
  ),
}) satisfies v.GenericSchema<unknown, Settings>;

function distinct(values: string[]): boolean {
  return new Set(values).size === values.length;
}
