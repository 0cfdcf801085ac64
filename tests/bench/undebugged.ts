import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { findBrowser } from '../e2e/harness/find-browser';
import { BUILD, extensionFlags, networkFlags } from '../e2e/harness/launch';

/**
 * Chromium with one tab under control and nothing attached to the service worker. Playwright holds
 * each worker at its start to attach a debugger, which would be most of what is measured.
 */
export async function launchUndebugged(port: number, profile: string) {
  const flags = [
    ...['--headless', '--remote-debugging-pipe', `--user-data-dir=${profile}`],
    ...[
      '--no-proxy-server',
      '--ignore-certificate-errors',
      '--disable-quic',
      '--window-size=1280,800',
    ],
    ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
    ...extensionFlags(BUILD),
    ...networkFlags(port, ['*']),
  ];
  const child = spawn(findBrowser(), flags, {
    stdio: ['ignore', 'ignore', 'ignore', 'pipe', 'pipe'],
  });
  const waiting = new Map();
  let [unread, lastId] = ['', 0];
  child.stdio[4]!.on('data', (chunk) => {
    const messages = (unread + chunk).split('\0');
    unread = messages.pop()!;
    for (const message of messages.map((text) => JSON.parse(text)))
      waiting.get(message.id)?.(message);
  });

  async function send(method: string, params = {}, sessionId?: string) {
    const id = ++lastId;
    child.stdio[3]!.write(`${JSON.stringify({ id, method, params, sessionId })}\0`);
    const { result, error } = await new Promise((resolve) => waiting.set(id, resolve));
    if (error) throw new Error(`${method}: ${error.message}`);
    return result;
  }

  const { targetId } = await send('Target.createTarget', { url: 'about:blank' });
  const { sessionId } = await send('Target.attachToTarget', { targetId, flatten: true });
  await send('Page.enable', {}, sessionId);
  await send('ServiceWorker.enable', {}, sessionId);
  return {
    inTab: (method: string, params = {}) => send(method, params, sessionId),
    async isWorkerRunning() {
      const { targetInfos } = await send('Target.getTargets');
      return targetInfos.some(({ type }) => type === 'service_worker');
    },
    async close() {
      void send('Browser.close');
      await once(child, 'exit');
    },
  };
}
