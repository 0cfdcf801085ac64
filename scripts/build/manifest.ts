import type { UserManifest } from 'wxt';

export function manifest(): UserManifest {
  return {
    name: 'Sui Provenance',
    default_locale: 'en',
    permissions: ['storage', 'alarms', 'activeTab', 'scripting'],
    host_permissions: [
      'https://graphql.mainnet.sui.io/*',
      'https://graphql.testnet.sui.io/*',
      'https://mainnet.mvr.mystenlabs.com/*',
      'https://testnet.mvr.mystenlabs.com/*',
      'https://tuf-repo-cdn.sigstore.dev/*',
    ],
    optional_host_permissions: ['https://*/*', 'http://*/*'],
  };
}
