import { InputError } from '../../base/errors';
import { READINGS, type Decoded, type Reading } from '../../metadata/decoded';
import { chunkIdOf } from '../../metadata/suidouble/keys';

export interface Pick {
  /** As the person wrote it. */
  key: string;
  path: string;
  reading: Reading;
}

/** Reads `--reading balance=u64`, or `outer/inner=u64` for a chunk of a nested container. */
export function parsePick(text: string): Pick {
  const split = text.lastIndexOf('=');
  if (split < 1)
    throw new InputError(`--reading needs KEY=TYPE, as in balance=u64, not "${text}".`);
  const [key, type] = [text.slice(0, split), text.slice(split + 1).replace(/\s/g, '')];
  const reading = READINGS.find((known) => known === type.toLowerCase());
  if (!reading)
    throw new InputError(`"${type}" is not a reading. Use one of: ${READINGS.join(', ')}.`);
  return { key, path: key.split('/').map(chunkIdOf).join('/'), reading };
}

/** Refuses a pick that had no effect, so that a guess never passes for it. */
export function checkPicks(picks: Pick[], decoded: Decoded): void {
  const chunks = picks.length === 0 ? [] : containersIn(decoded).flatMap((it) => it.chunks);
  for (const { key, path, reading } of picks) {
    const chunk = chunks.find((each) => each.path === path);
    if (!chunk) throw new InputError(`There is no chunk "${key}".`);
    if (chunk.readings.includes(reading)) continue;
    throw new InputError(
      `Chunk "${key}" cannot be read as ${reading}, only as: ${chunk.readings.join(', ')}.`,
    );
  }
}

/** Every suidouble container, at any depth. */
export function containersIn(decoded: Decoded): (Decoded & { format: 'suidouble' })[] {
  switch (decoded.format) {
    case 'suidouble':
      return [
        decoded,
        ...decoded.chunks.flatMap(({ value }) =>
          value.kind === 'metadata' ? value.items.flatMap(containersIn) : [],
        ),
      ];
    case 'suidouble-compressed':
      return containersIn(decoded.content);
    case 'rain':
      return decoded.items.flatMap(({ content }) =>
        content && content.format !== 'cbor' ? containersIn(content) : [],
      );
    default:
      return [];
  }
}
