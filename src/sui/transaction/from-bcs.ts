import { BcsReader, type BcsType } from '@mysten/bcs';
import { bcs } from '@mysten/sui/bcs';
import { Fault, InputError } from '../../errors';
import { transactionDigest } from '../digests';
import { readCommand } from './commands';
import { readInput } from './inputs';
import type { Transaction } from './transaction';

/** Eight times what Sui takes. */
const MAX_PASTED_BYTES = 1024 * 1024;

/** A signer puts these before the data: a transaction, version 0, on Sui. */
const INTENT = [0, 0, 0];

/** Reads `TransactionData` from the chain. Throws a `Fault`. */
export function transactionFromChain(bytes: Uint8Array): Transaction {
  const transaction = readData(bytes);
  if (transaction) return transaction;
  throw new Fault('unsupported', 'The transaction is in a format that cannot be read yet.');
}

/**
 * Reads `TransactionData` or a `TransactionKind`, with or without an intent, or a signed
 * transaction. The bytes do not say which they are, so exactly one reading must take them all.
 */
export function transactionFromBytes(bytes: Uint8Array): Transaction {
  if (bytes.length > MAX_PASTED_BYTES) {
    throw new InputError('The transaction is over 1 MB, far more than Sui takes.');
  }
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
  return { ...fromKind(data.kind), digest: transactionDigest(bytes), sender: data.sender };
}

function readKind(bytes: Uint8Array): Transaction | null {
  const kind = parseWhole(bcs.TransactionKind, bytes);
  return kind?.ProgrammableTransaction ? fromKind(kind) : null;
}

function readSigned(bytes: Uint8Array): Transaction | null {
  const [signed, ...others] = parseWhole(bcs.SenderSignedData, bytes) ?? [];
  if (!signed || others.length > 0) return null;
  const { kind, sender } = signed.intentMessage.value.V1;
  return { ...fromKind(kind), sender };
}

function fromKind(kind: typeof bcs.TransactionKind.$inferType): Transaction {
  const program = kind.ProgrammableTransaction ?? kind.ProgrammableSystemTransaction;
  return {
    digest: null,
    sender: null,
    systemKind: program ? null : kind.$kind,
    inputs: program?.inputs.map(readInput) ?? [],
    commands: program?.commands.map(readCommand) ?? [],
  };
}

/** The SDK's own `parse` ignores what follows the value. */
function parseWhole<Value, Input>(schema: BcsType<Value, Input>, bytes: Uint8Array): Value | null {
  // A copy, since the SDK's reader can run past the end of a view into the buffer behind it.
  const reader = new BcsReader(new Uint8Array(bytes));
  const value = orNull(() => schema.read(reader));
  return orNull(() => reader.read8()) === null ? value : null;
}

function orNull<Value>(read: () => Value): Value | null {
  try {
    return read();
  } catch {
    return null;
  }
}
