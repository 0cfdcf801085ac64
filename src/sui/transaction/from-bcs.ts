import type { BcsType } from '@mysten/bcs';
import { bcs } from '@mysten/sui/bcs';
import { Fault, InputError } from '../../base/errors';
import { readBcs } from '../bounded-reader';
import { transactionDigest } from '../digests';
import { checkByteCount, checkProgram } from './check-limits';
import { readCommand } from './commands';
import { readExpiration } from './expiration';
import { readGas } from './gas';
import { readInput } from './inputs';
import type { Transaction } from './transaction';

/** A signer puts these before the data: a transaction, version 0, on Sui. */
const INTENT = [0, 0, 0];

/** Reads `TransactionData` from the chain. Throws a `Fault`. */
export function transactionFromChain(bytes: Uint8Array): Transaction {
  checkByteCount(bytes.length);
  const transaction = readData(bytes);
  if (transaction) return transaction;
  throw new Fault('unsupported', 'The transaction is in a format that cannot be read yet.');
}

/**
 * Reads `TransactionData` or a `TransactionKind`, with or without an intent, or a signed
 * transaction. The bytes do not say which they are, so exactly one reading must take them all.
 * Throws a `Fault` past a limit, and else an `InputError`.
 */
export function transactionFromBytes(bytes: Uint8Array): Transaction {
  checkByteCount(bytes.length);
  const bodies = INTENT.every((byte, at) => bytes[at] === byte)
    ? [bytes, bytes.subarray(INTENT.length)]
    : [bytes];
  const readings = [...bodies.map(readData), ...bodies.map(readKind), readSigned(bytes)].filter(
    (reading) => reading !== null && reading.systemKind === null,
  );
  const [reading, ...others] = readings;
  if (others.length > 0) {
    throw new InputError(
      'These bytes can be read as two different transactions. Do not sign them.',
    );
  }
  if (reading) return reading;
  throw new InputError(
    `These ${bytes.length} bytes are not a whole Sui transaction. They may be cut short, have more after the end, or be of a newer format.`,
  );
}

function readData(bytes: Uint8Array): Transaction | null {
  const data = parseWhole(bcs.TransactionData, bytes)?.V1;
  if (!data) return null;
  return { ...fromData(data), digest: transactionDigest(bytes), bytes };
}

function readKind(bytes: Uint8Array): Transaction | null {
  const kind = parseWhole(bcs.TransactionKind, bytes);
  return kind?.ProgrammableTransaction ? fromKind(kind) : null;
}

function readSigned(bytes: Uint8Array): Transaction | null {
  const [signed, ...others] = parseWhole(bcs.SenderSignedData, bytes) ?? [];
  if (!signed || others.length > 0) return null;
  return fromData(signed.intentMessage.value.V1);
}

function fromData(data: typeof bcs.TransactionDataV1.$inferType): Transaction {
  const { kind, sender, gasData, expiration } = data;
  return {
    ...fromKind(kind),
    sender,
    gas: readGas(gasData),
    expiration: readExpiration(expiration),
  };
}

function fromKind(kind: typeof bcs.TransactionKind.$inferType): Transaction {
  const program = kind.ProgrammableTransaction ?? kind.ProgrammableSystemTransaction;
  if (program) checkProgram(program.inputs, program.commands);
  return {
    digest: null,
    bytes: null,
    gas: readGas(null),
    expiration: null,
    sender: null,
    systemKind: program ? null : kind.$kind,
    inputs: program?.inputs.map(readInput) ?? [],
    commands: program?.commands.map(readCommand) ?? [],
  };
}

/** The SDK's own `parse` ignores what follows the value. */
function parseWhole<Value, Input>(schema: BcsType<Value, Input>, bytes: Uint8Array): Value | null {
  try {
    const { value, trailing } = readBcs(schema, bytes);
    return trailing === 0 ? value : null;
  } catch {
    return null;
  }
}
