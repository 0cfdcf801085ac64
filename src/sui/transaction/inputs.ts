import * as v from 'valibot';
import { Address, Bytes, Index, jsonText, readVariant, Type, U64, variant } from './json-parts';
import type { Variants } from './json-parts';
import { Reference } from './object-reference';
import type { Argument, Input, ObjectInput } from './transaction';

const object = (as: ObjectInput['as']) =>
  variant(Reference, (reference): Input => ({ kind: 'object', as, ...reference }));

const FUNDERS: Variants<string> = {
  Sender: () => 'sender',
  Sponsor: () => 'sponsor',
  SenderAllowance: variant(v.object({ funder: Address }), ({ funder }) => funder),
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
      SharedObject: object('shared'),
      Receiving: object('receiving'),
    }),
  UnresolvedObject: object('unresolved'),
  UnresolvedPure: variant(v.object({ value: v.unknown() }), ({ value }) => ({
    kind: 'literal',
    value,
    json: jsonText(value),
  })),
  FundsWithdrawal: variant(Withdrawal, ({ reservation, typeArg, withdrawFrom }) => {
    const from = readVariant(withdrawFrom, FUNDERS);
    const amount = reservation.MaxAmountU64;
    return from === null ? null : { kind: 'withdrawal', amount, coinType: typeArg.Balance, from };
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
