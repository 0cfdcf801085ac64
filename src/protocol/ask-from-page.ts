import { browser } from 'wxt/browser';
import type { Client } from './channel';
import type { PageProtocol } from './page';

/** Speaks the format of `channel.ts` without its library, which is a tenth of the script's budget. */
export const askWorker: Client<PageProtocol> = async (type, data) => {
  const reply = await browser.runtime.sendMessage({ id: 0, type, data, timestamp: Date.now() });
  if (!reply || reply.err) throw new Error(reply?.err?.message ?? 'The worker did not answer.');
  return reply.res;
};
