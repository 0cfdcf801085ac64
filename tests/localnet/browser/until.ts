import { setTimeout as sleep } from 'node:timers/promises';

const PATIENCE_MS = 60_000;

/** As `expect.poll`, for the harness itself, which the demo also uses outside Vitest. */
export async function until(holds: () => boolean | Promise<boolean>, failure: string) {
  const deadline = Date.now() + PATIENCE_MS;
  while (!(await holds())) {
    if (Date.now() > deadline) throw new Error(failure);
    await sleep(25);
  }
}
