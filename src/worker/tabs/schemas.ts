import * as v from 'valibot';
import { LIMITS } from '../../base/limits';
import { parseName } from '../../sui/names';
import { FullId } from '../../sui/schemas';

const text = (most: number) => v.pipe(v.string(), v.maxLength(most));
const Count = v.pipe(v.number(), v.safeInteger(), v.minValue(0));

export const Target = v.pipe(
  text(300),
  v.check((target) => v.is(FullId, target) || parseName(target) !== null, 'Not an ID or a name'),
);

export const WHERE = {
  site: v.nullable(text(64)),
  hint: v.nullable(v.union([v.object({ name: text(2048) }), v.object({ rpcUrl: text(2048) })])),
  printed: v.optional(v.object({ name: text(300), start: text(64), end: text(64) })),
};

const Subject = v.nullable(
  v.object({ kind: v.picklist(['id', 'type', 'name', 'transaction']), text: text(4096) }),
);

export const CONTENTS = {
  targets: v.pipe(v.array(Target), v.maxLength(LIMITS.idsOnPage)),
  unchecked: Count,
  overLimit: Count,
  subject: Subject,
};
