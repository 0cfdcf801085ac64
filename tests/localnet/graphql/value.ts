import { TypeTagSerializer } from '@mysten/sui/bcs';
import { extract, renderDisplay, renderV2, type Value } from '../chain/display';
import { base64 } from '../chain/hashes';
import { UnknownType, type Field, type Layout } from '../chain/layouts';
import type { StoredObject } from '../chain/records';
import { codec } from '../chain/values';
import type { View } from '../chain/view';
import { refusal } from './limits';

export const valueOf = (view: View, { move }: StoredObject): Value => ({
  layout: view.chain.layout(move!.type),
  json: move!.json(),
});

export function valueNode(view: View, value: Value | null) {
  if (!value) return null;
  const bcs = () => codec(value.layout).serialize(value.json).toBase64();
  return lazyValueNode(view, value.layout.type, bcs, () => value);
}

/** The type and bytes are there even where the type's package is not on this chain. */
export function contentsNode(view: View, object: StoredObject) {
  const bcs = () => base64(object.move!.contents());
  return lazyValueNode(view, object.move!.type, bcs, () => valueOf(view, object));
}

export function bytesNode(view: View, type: string, bytes: Uint8Array) {
  const layout = () => view.chain.layout(type);
  const value = () => ({ layout: layout(), json: codec(layout()).parse(bytes) });
  return lazyValueNode(view, type, () => base64(bytes), value);
}

function lazyValueNode(view: View, type: string, bcs: () => string, value: () => Value) {
  return {
    __typename: 'MoveValue',
    type: typeNode(view, type),
    bcs,
    json: () => value().json,
    extract: ({ path }) => valueNode(view, extract(value(), path)),
    format: ({ format }) => renderV2(format, value()),
    display: () => renderDisplay(view, value()),
  };
}

/** Null where a package, module or datatype of it does not exist. */
export function findType(view: View, text: string) {
  try {
    return typeNode(view, view.chain.layout(text).type);
  } catch (error) {
    if (error instanceof UnknownType) return null;
    throw refusal(error.message);
  }
}

function typeNode(view: View, type: string) {
  const layout = () => view.chain.layout(type);
  return {
    repr: type,
    signature: () => signatureOf(TypeTagSerializer.parseFromStr(type)),
    layout: () => layoutJson(layout()),
    abilities: () => (layout().abilities ?? ['Copy', 'Drop', 'Store']).map((a) => a.toUpperCase()),
  };
}

function signatureOf(tag) {
  if (tag.vector) return { vector: signatureOf(tag.vector) };
  if (!tag.struct) return Object.keys(tag)[0];
  const { address, module, name, typeParams } = tag.struct;
  const typeParameters = typeParams.map(signatureOf);
  return { datatype: { package: address, module, type: name, typeParameters } };
}

function layoutJson({ type, element, fields, variants }: Layout) {
  const list = (of: Field[]) =>
    of.map(({ name, layout }) => ({ name, layout: layoutJson(layout) }));
  if (element) return { vector: layoutJson(element) };
  if (fields) return { struct: { type, fields: list(fields) } };
  if (!variants) return type;
  // As the server's `MoveEnumLayout` serializes, which is not what the schema describes.
  return { enum: { variants: variants.map((v) => ({ name: v.name, layout: list(v.fields) })) } };
}
