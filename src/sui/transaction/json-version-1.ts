import { base64 } from '@scure/base';
import * as v from 'valibot';
import { LIMITS } from '../../base/limits';
import { angled } from '../values/move-type';
import { readVariant, variant } from './json-parts';

// Rewrites the parts of version 1 JSON as version 2 has them. What does not fit is put under a
// key that version 2 lacks, so that it is shown as unread and never taken for something else.

const ByteArray = v.pipe(
  v.array(v.pipe(v.number(), v.integer(), v.minValue(0), v.maxValue(255))),
  v.transform((bytes) => base64.encode(Uint8Array.from(bytes))),
);

const Input = v.object({
  kind: v.literal('Input'),
  value: v.unknown(),
  type: v.optional(v.unknown()),
});

export function upgradeInput(input: unknown): unknown {
  if (!v.is(Input, input)) return { version1: input };
  const asObject = (body: unknown): unknown => ({ UnresolvedObject: body });
  const { type, value } = input;
  const resolved = readVariant<unknown>(value, {
    Pure: variant(ByteArray, (bytes) => ({ Pure: { bytes } })),
    Object: (body) =>
      readVariant<unknown>(body, {
        ImmOrOwned: (object) => ({ Object: { ImmOrOwnedObject: object } }),
        Shared: (object) => ({ Object: { SharedObject: object } }),
        Receiving: (object) => ({ Object: { Receiving: object } }),
      }),
  });
  return (
    resolved ?? (type === 'object' ? asObject({ objectId: value }) : { UnresolvedPure: { value } })
  );
}

const Reference = v.object({
  kind: v.string(),
  index: v.optional(v.number()),
  resultIndex: v.optional(v.number()),
});

// An argument repeats its input's value, but wallets go by the index, and so must we.
function upgradeArgument(argument: unknown): unknown {
  if (!v.is(Reference, argument)) return { version1: argument };
  const { kind, index, resultIndex } = argument;
  return { [kind]: kind === 'NestedResult' ? [index, resultIndex] : (index ?? true) };
}

const StructTag = v.object({
  address: v.string(),
  module: v.string(),
  name: v.string(),
  typeParams: v.array(v.unknown()),
});

function tagText(tag: unknown, depth = 1): string {
  if (typeof tag === 'string') return tag;
  if (typeof tag !== 'object' || tag === null || depth > LIMITS.nesting) return '?';
  if ('vector' in tag) return `vector<${tagText(tag.vector, depth + 1)}>`;
  if (!('struct' in tag) || !v.is(StructTag, tag.struct)) return Object.keys(tag).join();
  const { address, module, name, typeParams } = tag.struct;
  return `${address}::${module}::${name}${angled(typeParams.map((it) => tagText(it, depth + 1)))}`;
}

const One = v.pipe(v.unknown(), v.transform(upgradeArgument));
const Many = v.array(One);
const CODE = { modules: v.array(ByteArray), dependencies: v.unknown() };

const Command = v.variant('kind', [
  v.object({
    kind: v.literal('MoveCall'),
    target: v.pipe(
      v.string(),
      v.transform((target) => target.split('::')),
      v.length(3),
    ),
    typeArguments: v.optional(v.unknown()),
    arguments: v.optional(Many),
  }),
  v.object({ kind: v.literal('TransferObjects'), objects: Many, address: One }),
  v.object({ kind: v.literal('SplitCoins'), coin: One, amounts: Many }),
  v.object({ kind: v.literal('MergeCoins'), destination: One, sources: Many }),
  v.object({
    kind: v.literal('MakeMoveVec'),
    type: v.nullish(v.object({ Some: v.optional(v.unknown()) })),
    objects: Many,
  }),
  v.object({ kind: v.literal('Publish'), ...CODE }),
  v.object({ kind: v.literal('Upgrade'), ...CODE, packageId: v.unknown(), ticket: One }),
]);

export function upgradeCommand(value: unknown): unknown {
  const parsed = v.safeParse(Command, value, { abortEarly: true });
  if (!parsed.success) return { version1: value };
  const command = parsed.output;
  switch (command.kind) {
    case 'MoveCall': {
      const [target, module, name] = command.target;
      return { MoveCall: { ...command, package: target, module, function: name } };
    }
    case 'MakeMoveVec': {
      const tag = command.type?.Some;
      return { MakeMoveVec: { type: tag ? tagText(tag) : null, elements: command.objects } };
    }
    case 'Upgrade':
      return { Upgrade: { ...command, package: command.packageId } };
    default:
      return { [command.kind]: command };
  }
}
