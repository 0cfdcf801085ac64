import { expect, test } from 'vitest';
import { DEFAULT_SETTINGS } from '../../../src/storage/settings/schema';
import { pageAccessOf } from '../../../src/worker/tabs/page-access';

const settings = {
  ...DEFAULT_SETTINGS,
  sites: { sagat: false },
  customSites: [{ origin: 'http://localhost:3000', network: 'testnet' }],
};
const mainnet = { name: 'mainnet' };

test.each([
  ['a built-in site', 'https://suiscan.xyz', 'suiscan', mainnet, 'active', 'mainnet'],
  ['a site that is switched off', 'https://sagat.mystenlabs.com', 'sagat', mainnet, 'off', null],
  [
    'an unknown node',
    'https://custom.suiscan.xyz',
    'suiscan',
    { rpcUrl: 'https://node.example' },
    'unknown-network',
    null,
  ],
  [
    'a page that does not say its network',
    'https://moveregistry.com',
    'move-registry',
    null,
    'unknown-network',
    null,
  ],
  [
    'an enabled site, whatever network it claims',
    'http://localhost:3000',
    null,
    mainnet,
    'active',
    'testnet',
  ],
  ['another port of an enabled host', 'http://localhost:3001', null, null, 'unsupported', null],
  [
    "a page that claims another site's ID",
    'https://example.com',
    'suiscan',
    mainnet,
    'unsupported',
    null,
  ],
])('%s', (_, origin, site, hint, status, network) => {
  expect(pageAccessOf(settings, origin, { site, hint })).toMatchObject({ status, network });
});
