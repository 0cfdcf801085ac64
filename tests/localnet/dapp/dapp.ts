import { build } from 'esbuild';
import { html } from '../http/exchange';
import type { Localnet } from '../localnet';

export const DAPP = 'https://dapp.example';

const PAGE = `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="color-scheme" content="light dark">
<title>Kelp Swap</title>
<link rel="stylesheet" href="/app.css">
<main>
  <h1>Kelp Swap</h1>
  <form>
    <label for="transaction">Transaction, as Base64 or JSON</label>
    <textarea id="transaction" rows="6"></textarea>
    <button>Sign</button>
  </form>
  <output></output>
</main>
<script src="/app.js"></script>`;

const STYLE = `main { max-width: 420px; margin: 60px auto; font: 16px system-ui }
form { display: grid; gap: 12px } output { overflow-wrap: anywhere }`;

// As strict as a careful dapp's: the panel has to work under it.
const POLICY = "default-src 'self'; connect-src *; frame-src *; require-trusted-types-for 'script'";

export async function bundle(source: string, define = {}): Promise<string> {
  const { outputFiles } = await build({
    stdin: { contents: source, resolveDir: import.meta.dirname, loader: 'ts' },
    define,
    bundle: true,
    write: false,
    format: 'iife',
    target: 'es2023',
    logLevel: 'silent',
  });
  return outputFiles[0].text;
}

/** The wallet alone, to run before the page's scripts as a wallet extension's does. */
export function walletScript(): Promise<string> {
  return bundle("import { installWallet } from './wallet-script'; installWallet();");
}

/**
 * Serves a dapp on Mysten's dapp-kit, with a wallet, at each origin. It needs no driver: fill its
 * form and read its `output`, or call `window.dapp` (`app.ts`) and read `window.wallet.received`.
 */
export async function serveDapp(net: Localnet, origins = [DAPP]): Promise<void> {
  const files = {
    '/app.js': {
      headers: { 'content-type': 'text/javascript' },
      body: await bundle("import './app';"),
    },
    '/app.css': { headers: { 'content-type': 'text/css' }, body: STYLE },
    '/': { ...html(PAGE), headers: { ...html(PAGE).headers, 'content-security-policy': POLICY } },
  };
  for (const origin of origins) net.serve(new URL(origin).host, ({ url }) => files[url.pathname]);
}

/** Serves a dapp on React and `@mysten/dapp-kit`, with a wallet. Press Connect, then Sign or Execute. */
export async function serveReactDapp(net: Localnet, origin: string): Promise<void> {
  const body = await bundle("import './react-app';");
  const files = {
    '/app.js': { headers: { 'content-type': 'text/javascript' }, body },
    '/app.css': { headers: { 'content-type': 'text/css' }, body: STYLE },
    '/': html(PAGE),
  };
  net.serve(new URL(origin).host, ({ url }) => files[url.pathname]);
}
