import * as v from 'valibot';
import { browser } from 'wxt/browser';
import { serve } from '../../protocol/serve';
import type { RootProtocol, RootStatus } from '../../protocol/trusted-root';
import type { Trust } from '../../provenance/sigstore/trust';
import { createHttp } from '../../services/http';
import { fetchPublicRoot } from '../../services/tuf/fetch-public-root';
import { pinnedRoot } from '../../services/tuf/public-root';
import { rootStore } from './store';
import { createKeeper } from './updater';

const MINUTE = 60_000;
const ALARM = 'trusted-root';
/** A badge may be waiting on the update. */
const UPDATE_MS = 20_000;

const keeper = createKeeper({
  pinned: pinnedRoot,
  store: rootStore,
  update(from) {
    const http = createHttp({ retries: 1, signal: AbortSignal.timeout(UPDATE_MS) });
    return fetchPublicRoot(http, { from });
  },
});

/** The last good root, or else the pinned one. It never waits for the network. */
export function publicTrust(): Promise<Trust> {
  return keeper.trust();
}

/** A root that was Sigstore's newest in the last ten minutes, or a `Fault('stale-root')`. */
export function refreshPublicTrust(): Promise<Trust> {
  return keeper.refresh({ freshMs: 10 * MINUTE, restMs: MINUTE });
}

export function startTrustedRoot(): void {
  browser.alarms.onAlarm.addListener(({ name }) => {
    if (name === ALARM) void tryRefresh(23 * 60 * MINUTE);
  });
  void keepAlarm();
  serve<RootProtocol>('extension', {
    rootStatus: { schema: v.null(), handle: () => keeper.status() },
    refreshRoot: { schema: v.null(), handle: () => tryRefresh(0) },
  });
}

// The alarm rings more often than the root is due, so that a failed update is soon tried again.
// Making it anew at each start of the worker would put it off for ever.
async function keepAlarm(): Promise<void> {
  if (await browser.alarms.get(ALARM)) return;
  await browser.alarms.create(ALARM, { delayInMinutes: 5, periodInMinutes: 4 * 60 });
}

async function tryRefresh(freshMs: number): Promise<RootStatus> {
  // The status carries the failure.
  await keeper.refresh({ freshMs, restMs: 0 }).catch(() => {});
  return keeper.status();
}
