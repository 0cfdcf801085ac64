import { LIMITS } from '../base/limits';
import type { Metadata } from './name-record';

export type Joined = { text: string } | { problem: 'malformed' | 'too-large'; detail: string };

/** Joins `<prefix>0`, `<prefix>1`, … by number, in whatever order the keys arrived. */
export function joinChunks(metadata: Metadata, prefix: string): Joined {
  const count = Object.keys(metadata).filter(
    (key) => key.startsWith(prefix) && /^\d+$/.test(key.slice(prefix.length)),
  ).length;
  let text = '';
  for (let index = 0; index < Math.max(count, 1); index++) {
    const chunk = metadata[`${prefix}${index}`];
    if (chunk === undefined) {
      return { problem: 'malformed', detail: `The chunk ${prefix}${index} is missing.` };
    }
    if (text.length + chunk.length > LIMITS.joinedBytes) {
      return { problem: 'too-large', detail: `The ${prefix}N chunks are over the limit of 1 MB.` };
    }
    text += chunk;
  }
  return { text };
}
