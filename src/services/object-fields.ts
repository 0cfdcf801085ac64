import * as v from 'valibot';
import { fullId } from '../sui/ids';
import { Id } from '../sui/schemas';
import { fullName, typeText } from '../sui/values/move-type';
import { parseTypeTag } from '../sui/values/type-syntax';

const COIN = `${fullId('2')}::coin::Coin<`;

/** Any spelling of a type, read as the one with full IDs. */
export const TypeName = v.pipe(
  v.string(),
  v.transform((text) => {
    const type = parseTypeTag(text);
    return type && typeText(type, fullName);
  }),
  v.string('expected a Move type'),
);

export function coinTypeOf(type: string): string | null {
  return type.startsWith(COIN) ? type.slice(COIN.length, -1) : null;
}

/** An object's name, from its Display or else from its own field. Either may fail alone. */
export const NAME_FIELDS = 'display { output } named: extract(path: "name") { json }';
export const OPTIONAL_NAME_FIELDS = ['display', 'named'];

const Name = v.pipe(
  v.string(),
  v.transform((text) => text.slice(0, 100).toWellFormed()),
);

export const Contents = v.pipe(
  v.object({
    type: v.object({ repr: TypeName }),
    display: v.fallback(v.nullable(v.object({ output: v.object({ name: Name }) })), null),
    named: v.fallback(v.nullable(v.object({ json: Name })), null),
  }),
  v.transform(({ type, display, named }) => ({
    type: type.repr,
    name: display?.output.name || named?.json || null,
  })),
);

export const OWNER_FIELDS = `owner { ... on AddressOwner { address { address } }
  ... on ConsensusAddressOwner { address { address } } }`;

/** The address that owns an object. Null for any other kind of owner. */
export const OwnerAddress = v.pipe(
  v.nullable(v.object({ address: v.nullish(v.object({ address: Id })) })),
  v.transform((owner) => owner?.address?.address ?? null),
);
