import type { Localnet } from '../localnet';
import { SIGNER } from './signer';

export const SLUSH = 'https://my.slush.app';
/** The token's signature, which is easy to search for. */
export const SESSION_MARK = 'never-store-log-or-send-this-session-token';

const part = (value: object) => Buffer.from(JSON.stringify(value)).toString('base64url');
const accounts = [{ address: SIGNER, publicKey: Buffer.alloc(32).toString('base64') }];
const claims = { exp: 4e9, iat: 1, iss: SLUSH, aud: 'https://dapp.example', payload: { accounts } };
export const SESSION = `${part({ alg: 'HS256' })}.${part(claims)}.${SESSION_MARK}`;

/** The address that `@mysten/slush-wallet` opens for a request. */
export function approvalUrl(payload: object, query = ''): string {
  const request = {
    version: '1',
    requestId: crypto.randomUUID(),
    appUrl: 'https://dapp.example/',
    appName: 'Kelp Swap',
    payload: {
      type: 'sign-transaction',
      address: SIGNER,
      chain: 'sui:localnet',
      session: SESSION,
      ...payload,
    },
    metadata: { version: '1', originUrl: 'https://dapp.example/' },
  };
  return `${SLUSH}/dapp-request${query}#${encodeURIComponent(btoa(JSON.stringify(request)))}`;
}

// The real page is closed. This one clears its fragment at once, as it may, unless told to `?keep`.
const PAGE = `<!doctype html>
<html lang="en">
<meta name="color-scheme" content="light dark">
<title>Approve</title>
<script>
  const fragment = location.hash.slice(1);
  if (!location.search) history.replaceState(null, '', location.pathname);
  function approve() {
    const { requestId, appUrl, payload } = JSON.parse(atob(decodeURIComponent(fragment)));
    const data = payload.type === 'connect'
      ? { type: 'connect', session: '${SESSION}' }
      : { type: payload.type, bytes: 'AAAA', signature: 'AA==' };
    const reply = { id: requestId, source: 'web-wallet-channel', version: '1' };
    opener.postMessage({ ...reply, payload: { type: 'resolve', data } }, appUrl);
  }
</script>
<main style="margin: 80px auto; width: 300px; font: 16px system-ui">
  <h1>Approve this request?</h1>
  <button onclick="approve()">Approve</button>
</main>`;

/** A stand-in for Slush web's approval page, which answers the wallet's channel. */
export function serveSlush(net: Localnet): void {
  net.page(`${SLUSH}/dapp-request`, PAGE);
}
