import { parse } from 'smol-toml';
import { LIMITS } from '../../base/limits';

/** Far more than the names in a real file come to. */
const MAX_NAME_TEXT = 8 * LIMITS.manifestBytes;

export class TomlTooLarge extends Error {}

/** Parses a manifest or a lock file that can also be written out again. Throws on any other. */
export function parseToml(text: string): unknown {
  if (text.length > LIMITS.manifestBytes) {
    throw new TomlTooLarge(`is over the limit of ${LIMITS.manifestBytes / 1024} kB`);
  }
  const toml = parse(text);
  let nameText = 0;
  const visit = (value: unknown, depth: number, nameLength: number): void => {
    if (typeof value !== 'object' || value === null) return;
    if (depth > LIMITS.nesting) {
      throw new TomlTooLarge(`is nested over the limit of ${LIMITS.nesting} levels`);
    }
    // Written out, each table repeats the names of all that hold it.
    if ((nameText += nameLength) > MAX_NAME_TEXT) {
      throw new TomlTooLarge('has too many tables under long names');
    }
    for (const [key, part] of Object.entries(value)) {
      visit(part, depth + 1, nameLength + key.length + 1);
    }
  };
  visit(toml, 1, 0);
  return toml;
}
