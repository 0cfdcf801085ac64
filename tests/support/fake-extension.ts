// Import this before anything that imports `wxt/browser`, which reads the global once.
import { beforeEach } from 'vitest';
import { fakeBrowser } from 'wxt/testing/fake-browser';
import { manifest } from '../../scripts/build/manifest';
import { covers } from '../../src/storage/permissions/covers';

Object.assign(globalThis, { chrome: fakeBrowser });

export function fakeEvent() {
  const listeners = new Set<(...values) => unknown>();
  return {
    addListener: (listener) => void listeners.add(listener),
    removeListener: (listener) => void listeners.delete(listener),
    trigger: (...values) => Promise.all([...listeners].map((listener) => listener(...values))),
  };
}

/** The hosts that the browser has granted, and how the person answers its prompt. */
export const access = { granted: new Set<string>(), prompt: async () => true };

export async function grant(origins: string[]) {
  for (const origin of origins) access.granted.add(origin);
  await fakeBrowser.permissions.onAdded.trigger({ origins });
}

beforeEach(async () => {
  // Cleared first, so that whatever keeps a copy of stored data hears of it.
  await fakeBrowser.storage.local.clear();
  fakeBrowser.reset();
  const built = manifest({ browser: 'chrome' });
  access.granted = new Set(built.host_permissions);
  access.prompt = async () => true;
  Object.assign(fakeBrowser.runtime, { getManifest: () => built });
  Object.assign(fakeBrowser.permissions, {
    onAdded: fakeEvent(),
    onRemoved: fakeEvent(),
    getAll: async () => ({ origins: [...access.granted] }),
    contains: async ({ origins }) =>
      origins.every((origin) => [...access.granted].some((held) => covers(held, origin))),
    // As in Chrome, the hosts inside a pattern go with it.
    async remove({ origins }) {
      const stays = (held) => !origins.some((origin) => covers(origin, held));
      access.granted = new Set([...access.granted].filter(stays));
    },
    async request({ origins }) {
      const agreed = await access.prompt();
      if (agreed) await grant(origins);
      return agreed;
    },
  });
});

export { fakeBrowser };
