import { base64 } from '@scure/base';
import { InputError } from '../../base/errors';
import { fullName, typeText } from '../values/move-type';
import type {
  Expiration,
  Argument,
  Code,
  Command,
  Input,
  Transaction,
  TypeArgument,
} from './transaction';

// The SDK's writer takes its own reading of the text. This one sends the node what was shown.

type IdOf = (target: string) => string;

const OBJECT_KINDS = { owned: 'IMMUTABLE_OR_OWNED', receiving: 'RECEIVING' } as const;

/**
 * An unfinished transaction as the `Transaction` message of Sui's gRPC API, in JSON. The node finds
 * what is left out. Throws an `InputError` where a part cannot be read.
 */
export function toGrpcJson(transaction: Transaction, idOf: IdOf): object {
  const { inputs, commands, sender, gas, expiration } = transaction;
  const programmableTransaction = {
    inputs: inputs.map((input) => inputJson(input, idOf)),
    commands: commands.map((command) => commandJson(command, idOf)),
  };
  return {
    version: 1,
    kind: { programmableTransaction },
    sender,
    gasPayment: withoutNulls({
      owner: gas.owner ?? sender,
      budget: gas.budget,
      price: gas.price,
      objects: gas.payment?.map(withoutNulls) ?? [],
    }),
    ...(expiration && { expiration: expirationJson(expiration) }),
  };
}

function expirationJson(expiration: NonNullable<Expiration>): object {
  if (expiration.kind === 'unread') return unreadable('an expiration');
  if (expiration.kind === 'Epoch') return { kind: 'EPOCH', epoch: expiration.lastEpoch };
  const { kind, maxEpoch, minTimestamp, maxTimestamp, ...alike } = expiration;
  const time = (ms: string | null): string | null => ms && new Date(Number(ms)).toJSON();
  return withoutNulls({
    ...alike,
    kind: kind === 'Validity' ? 'VALIDITY' : 'VALID_DURING',
    epoch: maxEpoch,
    minTimestamp: time(minTimestamp),
    maxTimestamp: time(maxTimestamp),
  });
}

function withoutNulls(fields: object): object {
  return Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== null));
}

function unreadable(what: string): never {
  throw new InputError(`It has ${what} that only a wallet can complete.`);
}

function typeJson({ type }: TypeArgument, idOf: IdOf): string {
  if (!type) return unreadable('a type');
  return typeText(type, (name) => fullName({ ...name, package: idOf(name.package) }));
}

function inputJson(input: Input, idOf: IdOf): object {
  switch (input.kind) {
    case 'pure':
      return { kind: 'PURE', pure: base64.encode(input.bytes) };
    case 'literal':
      return { literal: input.value };
    case 'object': {
      const { as, objectId, version, digest, sharing } = input;
      if (sharing) {
        const { initialVersion, mutable } = sharing;
        return withoutNulls({ kind: 'SHARED', objectId, version: initialVersion, mutable });
      }
      if (as === 'shared' || as === 'unresolved') return { objectId };
      return withoutNulls({ kind: OBJECT_KINDS[as], objectId, version, digest });
    }
    case 'withdrawal': {
      const { amount, from, allowance } = input;
      const source = allowance
        ? { source: 'SENDER_ALLOWANCE', funder: from, allowance }
        : { source: from.toUpperCase() };
      const coinType = typeJson(input.coinType, idOf);
      return { kind: 'FUNDS_WITHDRAWAL', fundsWithdrawal: { amount, coinType, ...source } };
    }
    case 'unread':
      return unreadable('an input');
  }
}

function one(argument: Argument): object {
  if (argument.kind === 'unread') return unreadable('an argument');
  if (argument.kind === 'gas') return { kind: 'GAS' };
  if (argument.kind === 'input') return { kind: 'INPUT', input: argument.index };
  return withoutNulls({ kind: 'RESULT', result: argument.command, subresult: argument.output });
}

function commandJson(it: Command, idOf: IdOf): object {
  const code = ({ modules, dependencies }: Code) => ({
    modules: modules.map((module) => base64.encode(module)),
    dependencies: dependencies.map(idOf),
  });
  switch (it.kind) {
    case 'MoveCall': {
      const place = { package: idOf(it.target), module: it.module, function: it.function };
      const typeArguments = it.typeArguments.map((type) => typeJson(type, idOf));
      return { moveCall: { ...place, typeArguments, arguments: it.arguments.map(one) } };
    }
    case 'TransferObjects':
      return { transferObjects: { objects: it.objects.map(one), address: one(it.address) } };
    case 'SplitCoins':
      return { splitCoins: { coin: one(it.coin), amounts: it.amounts.map(one) } };
    case 'MergeCoins':
      return { mergeCoins: { coin: one(it.destination), coinsToMerge: it.sources.map(one) } };
    case 'MakeMoveVec': {
      const elementType = it.type && typeJson(it.type, idOf);
      return { makeMoveVector: withoutNulls({ elementType, elements: it.elements.map(one) }) };
    }
    case 'Publish':
      return { publish: code(it) };
    case 'Upgrade':
      return { upgrade: { ...code(it), package: idOf(it.target), ticket: one(it.ticket) } };
    default:
      return unreadable('a step');
  }
}
