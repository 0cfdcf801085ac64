import { join } from 'node:path';
import { minify } from 'terser';
import { defineWxtModule } from 'wxt/modules';
import { siteHosts, siteMatches } from '../src/sites/explorer-urls';

const ON_PAGES = ['badges', 'badges-loader', 'card'];
const NATIVE_BROWSER = join(import.meta.dirname, '../src/content/native-browser.ts');

/** Without this first line, V8 caches the script's top level and none of its functions. */
const COMPILE_WHOLE = '//# allFunctionsCalledOnLoad';

/**
 * Properties that only the badge script reads, which can therefore be shortened. None may be in a
 * message, in the browser's own interfaces, or used by the card's script.
 */
const OWN_PROPERTIES =
  `absoluteClip addressesMayBePackages afterChange ambiguous answer answers around ask badge boxOf
  byNode byTarget changed checkPlace clip contents description draw drifts drop element failures
  finds first firstPass fitted follow forget frame iconReach isApart isBoxed isFixed isGone
  isInTopLayer isListed isPackage isScrolling isWritten layer lengths line markAll move moveTo
  networkOnPage nextFrame node notPackage notPackages onAnswer onAnswers onFrame onNotPackage
  onRead onReply onRest onShadowRoot openReport outer packageOnPage passLater patienceMs pieces
  pills place reach read readUnder recheck refresh remembered rest room say scan scanner seenAt
  show showCard shown since soon spent spots stored texts unfitted unpainted unread url view watch
  widths`.split(/\s+/);

/** Terser finds another twentieth after Vite's own minifier. */
const finished = {
  name: 'finished',
  async generateBundle(
    _: unknown,
    bundle: Record<string, { type: string; code?: string }>,
  ): Promise<void> {
    const script = bundle['badges.js'];
    if (!script?.code) return;
    const format = { preamble: COMPILE_WHOLE };
    const { code } = await minify(script.code, {
      ecma: 2020,
      compress: { passes: 3, hoist_funs: true, unsafe_arrows: true },
      mangle: {
        properties: { builtins: true, regex: new RegExp(`^(${OWN_PROPERTIES.join('|')})$`) },
      },
      format,
    });
    if (code) script.code = code;
  },
};

/** Calls an entry point's `main` directly, where WXT would wrap it in error logging. */
const unwrapped = {
  name: 'unwrapped',
  enforce: 'pre' as const,
  load(id: string): string | null {
    const path = id.split('virtual:wxt-unlisted-script-entrypoint?')[1];
    return path ? `import script from ${JSON.stringify(path)}; script.main();` : null;
  },
};

/**
 * The badge script runs on every page of an explorer, so it is built without WXT's content script
 * wrapper and without the polyfill, which together would add half to its size.
 */
export default defineWxtModule((wxt) => {
  // Firefox's store flags an import of a computed URL, so there the script is injected itself.
  const isImported = wxt.config.browser !== 'firefox';
  wxt.hooks.hook('vite:build:extendConfig', (entrypoints, config) => {
    if (!entrypoints.every(({ name }) => ON_PAGES.includes(name))) return;
    config.resolve = { ...config.resolve, alias: { 'wxt/browser': NATIVE_BROWSER } };
    (config.plugins ??= []).push(unwrapped, ...(wxt.config.command === 'build' ? [finished] : []));
  });
  wxt.hooks.hook('build:manifestGenerated', (_, manifest) => {
    const { browser } = wxt.config;
    (manifest.content_scripts ??= []).push({
      matches: siteMatches(browser),
      js: [isImported ? 'badges-loader.js' : 'badges.js'],
      run_at: 'document_end',
    });
    if (isImported)
      manifest.web_accessible_resources = [
        { resources: ['badges.js'], matches: siteHosts(browser) },
      ];
  });
});
