import { buildSync } from 'esbuild';
import { execFile } from 'node:child_process';
import { createHash } from 'node:crypto';
import { cpSync, existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { html, type Handler } from '../../../localnet/http/exchange';
import { staticSite } from '../../../localnet/http/static-site';

const ROOT = join(import.meta.dirname, '../../../..');
const SOURCE = join(import.meta.dirname, 'react');
const require = createRequire(import.meta.url);

/** Real Next.js, which renders the page as it builds. A build is kept until its inputs change. */
export async function nextSite(id: string): Promise<Handler> {
  const app = join(SOURCE, 'app');
  const inputs = readdirSync(app).map((file) => readFileSync(join(app, file), 'utf8'));
  const { version } = require('next/package.json');
  const hash = createHash('sha256').update([id, version, ...inputs].join());
  const folder = join(ROOT, '.cache', `next-${hash.digest('hex').slice(0, 12)}`);
  if (!existsSync(join(folder, 'out/index.html'))) {
    cpSync(app, join(folder, 'app'), { recursive: true });
    const config = { output: 'export', turbopack: { root: ROOT }, experimental: { cpus: 1 } };
    writeFileSync(join(folder, 'next.config.mjs'), `export default ${JSON.stringify(config)}`);
    writeFileSync(join(folder, 'jsconfig.json'), '{"compilerOptions":{"jsxImportSource":"react"}}');
    const env = { NODE_ENV: 'production', NEXT_TELEMETRY_DISABLED: '1', NEXT_PUBLIC_PACKAGE: id };
    await promisify(execFile)(process.execPath, [require.resolve('next/dist/bin/next'), 'build'], {
      cwd: folder,
      env: { ...process.env, ...env },
    });
  }
  return staticSite(join(folder, 'out'));
}

/** React 19 renders a whole document, and an async script hydrates it. */
export function reactSite(id: string): Handler {
  const bundle = (contents: string, more: object) =>
    buildSync({
      stdin: {
        contents: `import { Document } from './document'; const page = <Document id="${id}" />; ${contents}`,
        resolveDir: SOURCE,
        loader: 'jsx',
      },
      bundle: true,
      write: false,
      jsx: 'automatic',
      tsconfigRaw: {},
      define: { 'process.env.NODE_ENV': '"production"' },
      ...more,
    }).outputFiles[0].text;
  const render = "import { renderToString } from 'react-dom/server'; done(renderToString(page));";
  const hydrate = "import { hydrateRoot } from 'react-dom/client'; hydrateRoot(document, page);";
  let markup;
  new Function('require', 'done', bundle(render, { platform: 'node' }))(
    require,
    (text) => (markup = `<!doctype html>${text}`),
  );
  const script = { headers: { 'content-type': 'text/javascript' }, body: bundle(hydrate, {}) };
  return ({ url }) => (url.pathname === '/hydrate.js' ? script : html(markup));
}

/** Holds back the script that hydrates the row until `released`. */
export function hydratingAfter(released: Promise<void>, site: Handler): Handler {
  return async (request) => {
    const reply = await site(request);
    if (request.url.pathname.endsWith('.js') && String(reply.body).includes('rowHasHydrated'))
      await released;
    return { ...reply, headers: { ...reply.headers, 'cache-control': 'no-store' } };
  };
}
