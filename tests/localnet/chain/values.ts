import type { BcsType } from '@mysten/bcs';
import { bcs } from '@mysten/sui/bcs';
import { base64 } from './hashes';
import type { Field, Layout } from './layouts';

const codecs = new WeakMap<Layout, BcsType<unknown>>();

/** The name of a framework type without its address and arguments, as in `option::Option`. */
export const frameworkName = (layout: Layout) => /^0x0{63}[12]::(\w+::\w+)/.exec(layout.type)?.[1];

/** The layout inside an `Option`, or undefined for any other type. */
export const optionOf = (layout: Layout) =>
  frameworkName(layout) === 'option::Option' ? layout.fields![0].layout.element : undefined;

/** Converts between BCS and the JSON form in which Sui's GraphQL gives Move values. */
export function codec(layout: Layout): BcsType<unknown> {
  if (!codecs.has(layout)) codecs.set(layout, makeCodec(layout));
  return codecs.get(layout)!;
}

function makeCodec(layout: Layout) {
  switch (frameworkName(layout)) {
    case 'ascii::String':
    case 'string::String':
    case 'type_name::TypeName':
    case 'url::Url':
      return bcs.string();
    case 'object::ID':
    case 'object::UID':
      return bcs.Address;
    case 'balance::Balance':
      return bcs.u64();
    case 'option::Option':
      return bcs.option(codec(optionOf(layout)!));
  }
  if (layout.type === 'vector<u8>') {
    return bcs.byteVector().transform({
      input: (value) => (typeof value === 'string' ? Buffer.from(value, 'base64') : value),
      output: base64,
    });
  }
  if (layout.element) return bcs.vector(codec(layout.element));
  if (layout.fields) return struct(layout.type, layout.fields);
  if (layout.variants) {
    const variants = layout.variants.map(({ name, fields }) => [name, struct(name, fields)]);
    return bcs.enum(layout.type, Object.fromEntries(variants)).transform({
      input: (value) => ({ [value['@variant']]: value }),
      output: (value) => ({ '@variant': value.$kind, ...value[value.$kind] }),
    });
  }
  return layout.type === 'address' ? bcs.Address : bcs[layout.type]();
}

const struct = (name: string, fields: Field[]) =>
  bcs.struct(name, Object.fromEntries(fields.map((field) => [field.name, codec(field.layout)])));

export const vecMap = (entries: Record<string, string>) => ({
  contents: Object.entries(entries).map(([key, value]) => ({ key, value })),
});

export const fromVecMap = ({ contents }): Record<string, string> =>
  Object.fromEntries(contents.map(({ key, value }) => [key, value]));
