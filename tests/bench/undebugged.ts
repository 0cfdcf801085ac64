import { spawn, spawnSync } from 'node:child_process';
import { EventEmitter, once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { startBrowser } from '../localnet/browser/browser';
import { findBrowser } from '../localnet/browser/find-browser';
import { BUILD, extensionFlags, networkFlags } from '../localnet/browser/launch';
import type { Localnet } from '../localnet/localnet';

const START_MS = 3000;
const ON_ONE_CORE = ['taskset', '--cpu-list', '0'];

export const canKeepToOneCore = (): boolean =>
  spawnSync(ON_ONE_CORE[0], [...ON_ONE_CORE.slice(1), 'true']).status === 0;

/**
 * Chromium with no debugger. Playwright holds each worker at its start to attach one, and under
 * one a page parses its scripts a second time. Either would be much of what is measured.
 */
export async function launchUndebugged(net: Localnet, { extension = BUILD, oneCore = false } = {}) {
  const profile = mkdtempSync(join(tmpdir(), 'bench-'));
  // This leaves the local network in the profile's settings.
  if (extension) await (await startBrowser(net, { profile, extension })).close();
  const [command, ...args] = [
    ...(oneCore ? ON_ONE_CORE : []),
    findBrowser(),
    ...['--headless', '--remote-debugging-pipe', `--user-data-dir=${profile}`],
    ...['--no-proxy-server', '--ignore-certificate-errors', '--disable-quic'],
    '--window-size=1280,800',
    ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
    ...(extension ? extensionFlags(extension) : []),
    ...networkFlags(net.port, ['*']),
  ];
  const child = spawn(command, args, { stdio: ['ignore', 'ignore', 'ignore', 'pipe', 'pipe'] });
  const { send, eventsOf } = speakTo(child);
  await sleep(START_MS);

  return {
    /** A blank tab, with the methods of a Playwright `CDPSession`. */
    async openTab() {
      const { targetId } = await send('Target.createTarget', { url: 'about:blank' });
      const { sessionId } = await send('Target.attachToTarget', { targetId, flatten: true });
      return Object.assign(eventsOf(sessionId), {
        send: (method: string, params = {}) => send(method, params, sessionId),
        close: () => send('Target.closeTarget', { targetId }),
      });
    },
    async isWorkerRunning() {
      const { targetInfos } = await send('Target.getTargets');
      return targetInfos.some(({ type }) => type === 'service_worker');
    },
    async close() {
      void send('Browser.close');
      await once(child, 'exit');
      rmSync(profile, { recursive: true, force: true, maxRetries: 5 });
    },
  };
}

/** The DevTools protocol over the browser's pipe. */
function speakTo(child) {
  const waiting = new Map();
  const sessions = new Map();
  let [unread, lastId] = ['', 0];
  child.stdio[4].setEncoding('utf8').on('data', (chunk) => {
    const texts = (unread + chunk).split('\0');
    unread = texts.pop();
    for (const message of texts.map((text) => JSON.parse(text))) {
      if (message.id) waiting.get(message.id)(message);
      else sessions.get(message.sessionId)?.emit(message.method, message.params);
    }
  });
  return {
    eventsOf: (sessionId: string) => sessions.set(sessionId, new EventEmitter()).get(sessionId),
    async send(method: string, params = {}, sessionId?: string) {
      const id = ++lastId;
      child.stdio[3].write(`${JSON.stringify({ id, method, params, sessionId })}\0`);
      const { result, error } = await new Promise((resolve) => waiting.set(id, resolve));
      waiting.delete(id);
      if (error) throw new Error(`${method}: ${error.message}`);
      return result;
    },
  };
}
