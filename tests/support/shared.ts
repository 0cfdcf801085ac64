import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe } from 'vitest';

const SHARED = join(import.meta.dirname, '../../../shared');
const present = existsSync(join(SHARED, 'cases')) && existsSync(join(SHARED, 'data'));

export const sharedPath = (...parts) => join(SHARED, ...parts);
export const sharedText = (...parts) => readFileSync(sharedPath(...parts), 'utf8');
export const sharedJson = (...parts) => JSON.parse(sharedText(...parts));

/** A suite on the real data kept beside the checkout. Without that data it skips; in CI it fails. */
export function describeShared(title, suite) {
  if (present) return describe(title, suite);
  const missing = 'the test data in ../shared is absent';
  if (process.env.CI === 'true') throw new Error(`Cannot run "${title}": ${missing}.`);
  console.warn(`Skipped "${title}": ${missing}.`);
  return describe(title, (test) => test.todo(missing));
}
