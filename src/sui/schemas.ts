import * as v from 'valibot';
import { isDigest } from './digests';
import { fullId } from './ids';

/** Any spelling of an ID, read as `0x` and 64 lower-case digits. */
export const Id = v.pipe(
  v.string(),
  v.regex(/^0x[0-9a-f]{1,64}$/i, 'expected an ID: 0x and up to 64 hex digits'),
  v.transform((text) => fullId(text.slice(2).toLowerCase())),
);

/** Only that spelling, for what this project wrote itself. */
export const FullId = v.pipe(
  v.string(),
  v.regex(/^0x[0-9a-f]{64}$/, 'must be 0x and 64 lower-case hex digits'),
);

export const Digest = v.pipe(v.string(), v.check(isDigest, 'expected a Base58 digest of 32 bytes'));

export const Version = v.pipe(v.number(), v.safeInteger(), v.minValue(0));

export const Base64 = v.pipe(
  v.string(),
  // A pattern with a repeated group would overflow the stack on megabytes of text.
  v.check(
    (text) => text.length % 4 === 0 && /^[A-Za-z0-9+/]*={0,2}$/.test(text),
    'expected Base64',
  ),
);

/** The first thing wrong and where, short enough for one line. */
export function describeIssues([issue]: readonly [v.BaseIssue<unknown>, ...unknown[]]): string {
  const path = v.getDotPath(issue)?.slice(0, 100);
  if (path && issue.input === undefined) return `${path} is missing.`;
  return `${path ? `${path}: ` : ''}${issue.message.slice(0, 120)}.`;
}
