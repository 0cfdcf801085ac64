import * as v from 'valibot';
import { LIMITS } from '../base/limits';
import { parseName } from '../sui/names';
import { Id } from '../sui/schemas';

export const NetworkField = v.pipe(v.string(), v.maxLength(100));

/** A revision of a long poll, or a key that the worker or a script made up. */
export const Token = v.pipe(v.string(), v.maxLength(64));

/** A name in its canonical spelling, with or without a version. */
const Name = v.pipe(
  v.string(),
  v.check((text) => {
    const parsed = parseName(text);
    return parsed !== null && text === [parsed.name, parsed.version ?? []].flat().join('/');
  }, 'expected a name such as @org/app'),
);

export const Targets = v.pipe(v.array(v.union([Id, Name])), v.maxLength(LIMITS.idsOnPage));

export const PackageRefFields = v.object({
  network: NetworkField,
  packageId: Id,
  name: v.optional(Name),
});
