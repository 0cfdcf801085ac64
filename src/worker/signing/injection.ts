import { browser } from 'wxt/browser';
import { notGranted } from '../../storage/permissions/needs';
import { ALL_SITES, hostPattern, webOrigin } from '../../storage/settings/addresses';
import type { Settings } from '../../storage/settings/schema';
import { isWatchedDapp } from '../../storage/settings/watched-dapps';

const SCRIPTS = [
  { id: 'wallet-bridge', file: '/wallet-bridge.js', world: 'ISOLATED' },
  { id: 'wallet-observer', file: '/wallet-observer.js', world: 'MAIN' },
] as const;

/** Firefox ignores a pattern with a port. There the worker alone keeps other ports out. */
function originPattern(origin: string): string {
  if (import.meta.env.FIREFOX) return hostPattern(origin);
  const { protocol, hostname, port } = new URL(origin);
  return `${protocol}//${hostname}:${port || (protocol === 'https:' ? 443 : 80)}/*`;
}

async function wantedMatches({ dapps }: Settings): Promise<string[]> {
  const wanted = [...(dapps.allSites ? ALL_SITES : []), ...dapps.origins.map(originPattern)];
  const missing = await notGranted(wanted);
  return [...new Set(wanted)].filter((pattern) => !missing.includes(pattern)).sort();
}

/** Brings the registration in line with the settings, whatever an earlier worker left. */
export async function registerObserver(settings: Settings): Promise<void> {
  const matches = await wantedMatches(settings);
  for (const { id, file, world } of SCRIPTS) {
    const [registered] = await browser.scripting.getRegisteredContentScripts({ ids: [id] });
    if (String(registered?.matches?.toSorted() ?? []) === String(matches)) continue;
    const script = { id, matches, js: [file], world, allFrames: true };
    if (matches.length === 0) await browser.scripting.unregisterContentScripts({ ids: [id] });
    else if (registered) await browser.scripting.updateContentScripts([script]);
    else await browser.scripting.registerContentScripts([{ ...script, runAt: 'document_start' }]);
  }
}

/** Browsers inject only into pages that load later. This reaches those that are open already. */
export async function injectIntoOpenTabs(settings: Settings): Promise<void> {
  for (const { id, url = '', discarded } of await browser.tabs.query({})) {
    const origin = webOrigin(url);
    if (id === undefined || discarded || !origin || !isWatchedDapp(settings, origin)) continue;
    // This fails for an error page, a tab that is closing, or a host that has not been granted.
    inject(id, settings).catch(() => null);
  }
}

async function inject(tabId: number, settings: Settings): Promise<void> {
  const frames = await browser.scripting
    .executeScript({ target: { tabId, allFrames: true }, func: () => location.origin })
    .catch(() => null);
  const frameIds = frames?.flatMap(({ frameId, result }) => {
    const origin = webOrigin(result ?? '');
    return origin && isWatchedDapp(settings, origin) ? [frameId] : [];
  });
  const target = { tabId, frameIds: frameIds ?? [0] };
  for (const { file, world } of SCRIPTS) {
    await browser.scripting.executeScript({ target, files: [file], world });
  }
}
