import preact from '@preact/preset-vite';
import { defineConfig } from 'wxt';
import { localeFiles } from './scripts/build/locales';
import { manifest } from './scripts/build/manifest';
import { NODE_ALIASES } from './scripts/build/node-aliases';
import { verifierId } from './scripts/build/verifier-id';

export default defineConfig({
  modules: ['@wxt-dev/webextension-polyfill'],
  imports: false,
  manifestVersion: 3,
  publicDir: 'assets/public',
  manifest,
  hooks: {
    'build:publicAssets': (_wxt, files) => {
      files.push(...localeFiles());
    },
  },
  vite: () => ({
    plugins: [preact()],
    resolve: { alias: NODE_ALIASES },
    define: { VERIFIER_ID: JSON.stringify(verifierId()) },
  }),
});
