import { join } from 'node:path';
import { defineWxtModule } from 'wxt/modules';
import { siteMatches } from '../src/page/sites';

const ON_PAGES = ['badges', 'card'];
const NATIVE_BROWSER = join(import.meta.dirname, '../src/page/native-browser.ts');

/**
 * The badge script runs on every page of an explorer, so it is built without WXT's content script
 * wrapper and without the polyfill, which together would add half to its size.
 */
export default defineWxtModule((wxt) => {
  wxt.hooks.hook('vite:build:extendConfig', (entrypoints, config) => {
    if (!entrypoints.every(({ name }) => ON_PAGES.includes(name))) return;
    config.resolve = { ...config.resolve, alias: { 'wxt/browser': NATIVE_BROWSER } };
  });
  wxt.hooks.hook('build:manifestGenerated', (_, manifest) => {
    (manifest.content_scripts ??= []).push({
      matches: siteMatches(wxt.config.browser),
      js: ['badges.js'],
      run_at: 'document_start',
    });
  });
});
