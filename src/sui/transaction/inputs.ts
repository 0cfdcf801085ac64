import * as v from 'valibot';
import {
  Address,
  Bytes,
  Index,
  jsonText,
  readVariant,
  Type,
  U64,
  variant,
  type Variants,
} from './json-parts';
import { Reference } from './object-reference';
import type { Argument, Input, ObjectInput } from './transaction';

const object = (as: ObjectInput['as']) =>
  variant(Reference, (reference): Input => ({ kind: 'object', as, ...reference }));

const Shared = v.object({
  ...Reference.entries,
  initialSharedVersion: v.fallback(v.nullable(U64), null),
  mutable: v.fallback(v.boolean(), true),
});

const FUNDERS: Variants<{ from: string; allowance?: string }> = {
  Sender: () => ({ from: 'sender' }),
  Sponsor: () => ({ from: 'sponsor' }),
  SenderAllowance: variant(
    v.object({ funder: Address, allowance: Address }),
    ({ funder, allowance }) => ({ from: funder, allowance }),
  ),
};

const Withdrawal = v.object({
  reservation: v.object({ MaxAmountU64: U64 }),
  typeArg: v.object({ Balance: Type }),
  withdrawFrom: v.unknown(),
});

const INPUTS: Variants<Input> = {
  Pure: variant(v.object({ bytes: Bytes }), ({ bytes }) => ({ kind: 'pure', bytes })),
  Object: (body) =>
    readVariant(body, {
      ImmOrOwnedObject: object('owned'),
      SharedObject: variant(Shared, ({ initialSharedVersion, mutable, ...reference }): Input => {
        const sharing = { initialVersion: initialSharedVersion, mutable };
        return { kind: 'object', as: 'shared', ...reference, sharing };
      }),
      Receiving: object('receiving'),
    }),
  UnresolvedObject: object('unresolved'),
  UnresolvedPure: variant(v.object({ value: v.unknown() }), ({ value }) => ({
    kind: 'literal',
    value,
    json: jsonText(value),
  })),
  FundsWithdrawal: variant(Withdrawal, ({ reservation, typeArg, withdrawFrom }) => {
    const funder = readVariant(withdrawFrom, FUNDERS);
    const amount = reservation.MaxAmountU64;
    return funder && { kind: 'withdrawal', amount, coinType: typeArg.Balance, ...funder };
  }),
};

const ARGUMENTS: Variants<Argument> = {
  GasCoin: () => ({ kind: 'gas' }),
  Input: variant(Index, (index) => ({ kind: 'input', index })),
  Result: variant(Index, (command) => ({ kind: 'result', command, output: null })),
  NestedResult: variant(v.strictTuple([Index, Index]), ([command, output]) => {
    return { kind: 'result', command, output };
  }),
};

export function readInput(value: unknown): Input {
  return readVariant(value, INPUTS) ?? unread(value);
}

export function readArgument(value: unknown): Argument {
  return readVariant(value, ARGUMENTS) ?? unread(value);
}

function unread(value: unknown): Input & Argument {
  return { kind: 'unread', json: jsonText(value) };
}
