import { bcs } from '@mysten/sui/bcs';
import { base64 } from '@scure/base';
import { fullName, typeText } from '../values/move-type';
import { isName } from './targets';
import type {
  Expiration,
  Argument,
  Code,
  Command,
  Input,
  ObjectReference,
  Transaction,
  TypeArgument,
} from './transaction';

/** Something is left for a wallet or a node to fill in. */
class Unresolved extends Error {}

/** The `TransactionData` of a transaction in which all is resolved. Null for any other. */
export function toBcs(transaction: Transaction): Uint8Array | null {
  const { inputs, commands, sender, gas, expiration } = transaction;
  try {
    const program = { inputs: inputs.map(inputOf), commands: commands.map(commandOf) };
    const data = {
      kind: { ProgrammableTransaction: program },
      sender: given(sender),
      gasData: {
        payment: given(gas.payment).map(referenceOf),
        owner: gas.owner ?? given(sender),
        price: given(gas.price),
        budget: given(gas.budget),
      },
      expiration: expirationOf(expiration),
    };
    return bcs.TransactionData.serialize({ V1: data }).toBytes();
  } catch (error) {
    if (error instanceof Unresolved) return null;
    throw error;
  }
}

function given<Value>(value: Value | null | undefined): Value {
  if (value === null || value === undefined) throw new Unresolved();
  return value;
}

const idOf = (target: string): string => given(isName(target) ? null : target);

function typeOf({ type }: TypeArgument): string {
  return typeText(given(type), (name) => fullName({ ...name, package: idOf(name.package) }));
}

function referenceOf({ objectId, version, digest }: ObjectReference) {
  return { objectId, version: given(version), digest: given(digest) };
}

function inputOf(input: Input): typeof bcs.CallArg.$inferInput {
  if (input.kind === 'pure') return { Pure: { bytes: input.bytes } };
  if (input.kind === 'withdrawal') {
    const { amount, coinType, from, allowance } = input;
    const own = from === 'sender' ? { Sender: true } : { Sponsor: true };
    return {
      FundsWithdrawal: {
        reservation: { MaxAmountU64: amount },
        typeArg: { Balance: typeOf(coinType) },
        withdrawFrom: allowance ? { SenderAllowance: { funder: from, allowance } } : own,
      },
    };
  }
  if (input.kind !== 'object') throw new Unresolved();
  if (input.as === 'owned') return { Object: { ImmOrOwnedObject: referenceOf(input) } };
  if (input.as === 'receiving') return { Object: { Receiving: referenceOf(input) } };
  const { initialVersion, mutable } = given(input.sharing);
  const shared = { objectId: input.objectId, initialSharedVersion: given(initialVersion), mutable };
  return { Object: { SharedObject: shared } };
}

function one(argument: Argument): typeof bcs.Argument.$inferInput {
  if (argument.kind === 'unread') throw new Unresolved();
  if (argument.kind === 'gas') return { GasCoin: true };
  if (argument.kind === 'input') return { Input: argument.index };
  const { command, output } = argument;
  return output === null ? { Result: command } : { NestedResult: [command, output] };
}

function commandOf(it: Command): typeof bcs.Command.$inferInput {
  const code = ({ modules, dependencies }: Code) => ({
    modules: modules.map((module) => base64.encode(module)),
    dependencies: dependencies.map(idOf),
  });
  switch (it.kind) {
    case 'MoveCall': {
      const place = { package: idOf(it.target), module: it.module, function: it.function };
      const typeArguments = it.typeArguments.map(typeOf);
      return { MoveCall: { ...place, typeArguments, arguments: it.arguments.map(one) } };
    }
    case 'TransferObjects':
      return { TransferObjects: { objects: it.objects.map(one), address: one(it.address) } };
    case 'SplitCoins':
      return { SplitCoins: { coin: one(it.coin), amounts: it.amounts.map(one) } };
    case 'MergeCoins':
      return { MergeCoins: { destination: one(it.destination), sources: it.sources.map(one) } };
    case 'MakeMoveVec':
      return { MakeMoveVec: { type: it.type && typeOf(it.type), elements: it.elements.map(one) } };
    case 'Publish':
      return { Publish: code(it) };
    case 'Upgrade':
      return { Upgrade: { ...code(it), package: idOf(it.target), ticket: one(it.ticket) } };
    default:
      throw new Unresolved();
  }
}

function expirationOf(expiration: Expiration): typeof bcs.TransactionExpiration.$inferInput {
  if (expiration === null) return { None: true };
  if (expiration.kind === 'unread') throw new Unresolved();
  if (expiration.kind === 'Epoch') return { Epoch: Number(expiration.lastEpoch) };
  return expiration.kind === 'Validity' ? { Validity: expiration } : { ValidDuring: expiration };
}
