import { createDecipheriv } from 'node:crypto';
import type { Browser } from '../../localnet/browser/browser';

/** Session storage, with what the worker has sealed opened by Node's own cipher. */
export async function unsealedSession(browser: Browser) {
  const [{ sessionKey }, session] = await browser.inWorker(() =>
    Promise.all([chrome.storage.local.get('sessionKey'), chrome.storage.session.get(null)]),
  );
  const bytes = (text: string) => Buffer.from(text, 'base64');
  function open(name: string, { iv, data }) {
    const cipher = createDecipheriv('aes-256-gcm', bytes(sessionKey), bytes(iv));
    cipher.setAAD(Buffer.from(name)).setAuthTag(bytes(data).subarray(-16));
    return JSON.parse(
      Buffer.concat([cipher.update(bytes(data).subarray(0, -16)), cipher.final()]).toString(),
    );
  }
  return Object.fromEntries(
    Object.entries(session).map(([name, value]) => [name, value.iv ? open(name, value) : value]),
  );
}
