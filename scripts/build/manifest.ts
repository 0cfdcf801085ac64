import type { UserManifest } from 'wxt';
import { siteHosts } from '../../src/sites/explorer-urls';
import { BUILT_IN_NETWORKS } from '../../src/sites/network';
import { ALL_SITES, hostPattern } from '../../src/storage/settings/addresses';

const ICONS = Object.fromEntries([16, 32, 48, 128].map((size) => [size, `icons/${size}.png`]));

const SERVICES = [
  ...BUILT_IN_NETWORKS.flatMap(({ graphqlUrl, mvrUrl }) => [graphqlUrl, mvrUrl]),
  'https://tuf-repo-cdn.sigstore.dev',
];

// 'wasm-unsafe-eval' lets the Move compiler, which is WebAssembly, load.
const POLICY = "script-src 'self' 'wasm-unsafe-eval'; object-src 'none'; base-uri 'none'";

// The first release that can keep content scripts out of `storage.local`.
const CHROME: UserManifest = { minimum_chrome_version: '140' };

const FIREFOX: UserManifest = {
  // Mozilla's policy lets nothing from a private window be stored, and lookups are cached.
  incognito: 'not_allowed',
  browser_specific_settings: {
    gecko: {
      id: 'sui-provenance@extension',
      // The first release that reads `data_collection_permissions` on every platform.
      strict_min_version: '142.0',
      // `docs/privacy.md` gives the reason for each.
      data_collection_permissions: {
        required: ['websiteContent', 'browsingActivity', 'searchTerms', 'financialAndPaymentInfo'],
        optional: ['authenticationInfo'],
      },
    },
  },
};

export function manifest({ browser }: { browser: string }): UserManifest {
  return {
    name: '__MSG_manifest_name__',
    description: '__MSG_manifest_description__',
    default_locale: 'en',
    icons: ICONS,
    action: { default_icon: ICONS, default_title: '__MSG_manifest_name__' },
    permissions: ['storage', 'alarms', 'activeTab', 'scripting', 'contextMenus'],
    // The worker needs the sites' hosts to load the card and reach open tabs.
    host_permissions: [...SERVICES.map(hostPattern), ...siteHosts(browser)],
    optional_host_permissions: ALL_SITES,
    content_security_policy: { extension_pages: POLICY },
    omnibox: { keyword: 'sui' },
    commands: { _execute_action: { suggested_key: { default: 'Alt+Shift+U' } } },
    ...(browser === 'firefox' ? FIREFOX : CHROME),
  };
}
