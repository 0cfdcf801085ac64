import { join } from 'node:path';
import { defineWxtModule } from 'wxt/modules';
import { SLUSH } from '../src/sites/slush';
import { hostPattern } from '../src/storage/settings/addresses';

const NATIVE_BROWSER = join(import.meta.dirname, '../src/content/native-browser.ts');

/** Like the badge script, these are built without the polyfill. Only Slush's is in the manifest. */
export default defineWxtModule((wxt) => {
  wxt.hooks.hook('vite:build:extendConfig', (entrypoints, config) => {
    if (!entrypoints.every(({ name }) => name.startsWith('wallet-'))) return;
    config.resolve = { ...config.resolve, alias: { 'wxt/browser': NATIVE_BROWSER } };
  });
  wxt.hooks.hook('build:manifestGenerated', (_, manifest) => {
    // The worker needs the host to load the panel.
    (manifest.host_permissions ??= []).push(hostPattern(SLUSH.origin));
    (manifest.content_scripts ??= []).push({
      matches: [SLUSH.page],
      js: ['wallet-slush.js'],
      run_at: 'document_start',
    });
  });
});
