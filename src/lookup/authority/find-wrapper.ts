import * as v from 'valibot';
import { Fault } from '../../base/errors';
import type { GraphqlClient } from '../../services/graphql';
import { HELD, HeldNode, heldObject, OPTIONAL_IN_HELD } from '../../services/held-objects';
import type { FieldValue } from '../../sui/layouts/field-value';
import { childrenOf, decodeFields } from '../../sui/layouts/fields';
import { UPGRADE_CAP_TYPE, type UpgradeCap } from '../../sui/upgrade-cap';
import { fullName } from '../../sui/values/move-type';
import type { Wrapper } from '../holders/views';
import { keeperOf, wrapperOf } from '../holders/wrapper';

export interface WrappedCap {
  cap: UpgradeCap;
  /** Null where it is in a table or a bag, whose owner cannot be told. */
  wrapper: Wrapper | null;
  objectVersion: number;
}

/** This many keys fit in a request of 5,000 bytes. */
const MAX_CANDIDATES = 40;

const Candidate = v.object({
  ...HeldNode.entries,
  shape: v.nullable(v.object({ contents: v.object({ type: v.object({ layout: v.unknown() }) }) })),
});

/**
 * The one of these objects that has the cap in it now. It goes by the fields' types: the same
 * bytes in a field of another type are a decoy that anyone can make.
 */
export async function findWrappedCap(
  graphql: GraphqlClient,
  candidates: string[],
  isOwn: (cap: UpgradeCap) => boolean,
): Promise<WrappedCap | null> {
  const ids = [...new Set(candidates)].slice(0, MAX_CANDIDATES);
  if (ids.length === 0) return null;
  const { multiGetObjects: nodes } = await graphql.query(
    {
      name: 'Wrappers',
      parameters: '$keys: [ObjectKey!]!',
      selection: `multiGetObjects(keys: $keys) { ${HELD} shape: asMoveObject { contents { type { layout } } } }`,
      schema: v.object({ multiGetObjects: v.array(v.nullable(Candidate)) }),
      optionalField: [...OPTIONAL_IN_HELD, 'layout'],
    },
    { keys: ids.map((address) => ({ address })) },
  );
  for (const [at, id] of ids.entries()) {
    const node = nodes[at];
    const object = node && heldObject(id, node);
    const cap = object && capsIn(object.contents, node.shape?.contents.type.layout).find(isOwn);
    if (!cap) continue;
    const keeper = keeperOf([object, ...object.parents]);
    return { cap, wrapper: keeper && wrapperOf(keeper), objectVersion: object.version };
  }
  return null;
}

function capsIn(contents: Uint8Array, layout: unknown): UpgradeCap[] {
  try {
    return capsUnder(decodeFields(contents, layout));
  } catch (error) {
    if (error instanceof Fault) return [];
    throw error;
  }
}

function capsUnder(value: FieldValue): UpgradeCap[] {
  if (value.kind === 'option') return value.value ? capsUnder(value.value) : [];
  const children = childrenOf(value).map((child) => child.value);
  const isCap = value.type?.kind === 'datatype' && fullName(value.type) === UPGRADE_CAP_TYPE;
  if (!isCap) return children.flatMap(capsUnder);
  const [id, packageId, , policy] = children.map((it) => ('text' in it ? it.text : undefined));
  return id && packageId && policy ? [{ id, packageId, policy: Number(policy) }] : [];
}
