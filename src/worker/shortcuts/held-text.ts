import * as v from 'valibot';
import type { HeldTextProtocol } from '../../protocol/held-text';
import { serve } from '../../protocol/serve';

/** An idle worker is stopped after as long, and its memory goes with it. */
const HOLD_MS = 30_000;

const held = new Map<string, string>();

/** Keeps text in memory for the page that is about to open, and gives the key to it. */
export function holdText(text: string): string {
  const key = crypto.randomUUID();
  held.set(key, text);
  setTimeout(() => held.delete(key), HOLD_MS);
  return key;
}

export function serveHeldText(): void {
  serve<HeldTextProtocol>('extension', {
    takeHeldText: {
      schema: v.object({ key: v.string() }),
      async handle({ key }) {
        const text = held.get(key) ?? null;
        held.delete(key);
        return text;
      },
    },
  });
}
