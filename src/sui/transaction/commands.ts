import * as v from 'valibot';
import { readArgument } from './inputs';
import {
  Bytes,
  jsonText,
  readTypeArgument,
  readVariant,
  Target,
  Type,
  U64,
  variant,
} from './json-parts';
import type { Variants } from './json-parts';
import type { Argument, Command, WantedCoin } from './transaction';

const One = v.pipe(v.unknown(), v.transform(readArgument));
const Many = v.array(One);
const CODE = { modules: v.array(Bytes), dependencies: v.array(Target) };

/** An intent's name for an input, which is repeated for each argument under it. */
const LONGEST_ROLE = 32;

const Call = v.object({
  package: Target,
  module: v.string(),
  function: v.string(),
  typeArguments: v.optional(v.array(Type), []),
  arguments: v.optional(Many, []),
});

const Intent = v.object({
  name: v.string(),
  inputs: v.optional(v.record(v.string(), v.unknown()), {}),
  data: v.optional(v.record(v.string(), v.unknown()), {}),
});

const CoinData = v.object({ type: v.string(), balance: U64, outputKind: v.optional(v.unknown()) });

function wantedCoin(data: unknown): WantedCoin | null {
  const parsed = v.safeParse(CoinData, data);
  if (!parsed.success) return null;
  const { type: text, balance: amount, outputKind } = parsed.output;
  const type = text === 'gas' ? text : readTypeArgument(text).type;
  return type && { type, amount, asBalance: outputKind === 'balance' };
}

const COMMANDS: Variants<Command> = {
  MoveCall: variant(Call, ({ package: target, ...call }) => ({
    kind: 'MoveCall',
    target,
    ...call,
  })),
  TransferObjects: variant(v.object({ objects: Many, address: One }), (body) => {
    return { kind: 'TransferObjects', ...body };
  }),
  SplitCoins: variant(v.object({ coin: One, amounts: Many }), (body) => {
    return { kind: 'SplitCoins', ...body };
  }),
  MergeCoins: variant(v.object({ destination: One, sources: Many }), (body) => {
    return { kind: 'MergeCoins', ...body };
  }),
  MakeMoveVec: variant(v.object({ type: v.nullish(Type, null), elements: Many }), (body) => {
    return { kind: 'MakeMoveVec', ...body };
  }),
  Publish: variant(v.object(CODE), (body) => ({ kind: 'Publish', ...body })),
  Upgrade: variant(
    v.object({ ...CODE, package: Target, ticket: One }),
    ({ package: target, ...body }) => ({ kind: 'Upgrade', target, ...body }),
  ),
  $Intent: variant(Intent, ({ name, inputs, data }) => ({
    kind: 'Intent',
    name,
    inputs: Object.entries(inputs).flatMap(([role, given]) =>
      [given]
        .flat()
        .map((one): [string, Argument] => [role.slice(0, LONGEST_ROLE), readArgument(one)]),
    ),
    types: Object.values(data)
      .map(readTypeArgument)
      .filter(({ type }) => type?.kind === 'datatype'),
    coin: name === 'CoinWithBalance' ? wantedCoin(data) : null,
    json: jsonText(data),
  })),
};

/** Reads a command as the SDK writes it in JSON of version 2, or parses it from BCS. */
export function readCommand(value: unknown): Command {
  return readVariant(value, COMMANDS) ?? { kind: 'Unknown', json: jsonText(value) };
}
