import { html } from '../http/exchange';
import type { Localnet } from '../localnet';
import { addSampleRequests, type SampleRequest } from '../samples/requests';
import { bundle } from './dapp';

export const SAMPLE_DAPP = 'https://kelp-swap.example';

const STYLE = `body { margin: 0; font: 16px/1.4 system-ui }
main { width: 380px; margin: 32px 48px 0 auto }
ul { display: grid; gap: 12px; padding: 0; list-style: none }
p { margin: 4px 0 } li p { font-size: 14px; opacity: 0.8 }
button { padding: 6px 14px; font: inherit; cursor: pointer }
aside { position: fixed; right: 460px; bottom: 24px; display: grid; gap: 8px; width: 300px }
section { padding: 12px 16px; border: 1px solid GrayText; border-radius: 8px; background: Canvas }
section button { margin: 6px 8px 0 0 }`;

/** Serves a page on which one click each asks a wallet to sign one of the sample requests. */
export async function serveSampleDapp(net: Localnet): Promise<SampleRequest[]> {
  const requests = await addSampleRequests(net.world, net.samples);
  const script = await bundle("import './sample-app';", { REQUESTS: JSON.stringify(requests) });
  const files = {
    '/app.js': { headers: { 'content-type': 'text/javascript; charset=utf-8' }, body: script },
    '/': html(`<!doctype html>
      <html lang="en">
      <meta charset="utf-8">
      <meta name="color-scheme" content="light dark">
      <title>Sample dapp</title>
      <style>${STYLE}</style>
      <main>
        <h1>Sample dapp</h1>
        <p>Each button asks a wallet to sign. The extension then says what that would do.</p>
        <ul></ul>
      </main>
      <aside aria-label="Wallet"></aside>
      <script src="/app.js"></script>`),
  };
  net.serve(new URL(SAMPLE_DAPP).host, ({ url }) => files[url.pathname]);
  return requests;
}
