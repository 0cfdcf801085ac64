import * as v from 'valibot';
import { base64Bytes } from '../base/base64';
import { readChainObject } from '../explain/chain/objects';
import { ObjectName } from '../explain/evidence';
import { Base64 } from '../sui/schemas';

/** An object's bytes, with the node's word on what they cannot say. */
export interface ObjectState {
  id: string;
  /** Null for a package. */
  type: string | null;
  objectBcs: string;
  name: string | null;
  layout: unknown;
}

/** An object's name comes from its Display, or else from its own field. Either may fail alone. */
export function objectState({ withLayout = false } = {}): string {
  const layout = withLayout ? 'type { layout }' : '';
  return `objectBcs asMoveObject { contents {
    display { output } named: extract(path: "name") { json } ${layout} } }`;
}

export const OPTIONAL_IN_STATE = ['display', 'named', 'layout'];

const Contents = v.object({
  type: v.fallback(v.nullable(v.object({ layout: v.unknown() })), null),
  display: v.fallback(v.nullable(v.object({ output: v.object({ name: ObjectName }) })), null),
  named: v.fallback(v.nullable(v.object({ json: ObjectName })), null),
});

/** Null where the node has none, or gives bytes that are no object. */
export const ObjectState = v.pipe(
  v.nullable(
    v.object({
      objectBcs: v.nullable(Base64),
      asMoveObject: v.nullable(v.object({ contents: v.nullable(Contents) })),
    }),
  ),
  v.transform((node): ObjectState | null => {
    const { type, display, named } = node?.asMoveObject?.contents ?? {};
    const object = node?.objectBcs && readOrNull(node.objectBcs);
    if (!node?.objectBcs || !object) return null;
    return {
      id: object.id,
      type: 'type' in object ? object.type : null,
      objectBcs: node.objectBcs,
      name: display?.output.name || named?.json || null,
      layout: type?.layout ?? null,
    };
  }),
);

function readOrNull(objectBcs: string): ReturnType<typeof readChainObject> | null {
  try {
    return readChainObject(base64Bytes(objectBcs));
  } catch {
    return null;
  }
}
