import { base64Bytes } from '../../base/base64';
import { Fault, InputError, type Failure } from '../../base/errors';
import { transactionFromChain } from '../../sui/transaction/from-bcs';
import { parseTransaction } from '../../sui/transaction/parse-transaction';
import { isName } from '../../sui/transaction/targets';
import type { Transaction } from '../../sui/transaction/transaction';
import type { TransactionEvidence } from '../evidence';
import { readCode, type Code, type Signature } from './code';
import { findObject, readObjects, type ChainObject, type ObjectSet } from './objects';

/** A transaction's evidence, parsed. */
export interface Chain {
  evidence: TransactionEvidence;
  transaction: Transaction;
  objects: ObjectSet;
  /** The gas coins and object inputs that were read, by ID. */
  inputs: Map<string, ChainObject>;
  code: Code;
  /** By command. Null for any but a call, and for one whose package is absent. */
  signatures: (Signature | Failure | null)[];
  /** The ID behind an MVR name that was resolved. Anything else stays as it is. */
  idOf(target: string): string;
}

/** Throws an `InputError` where the transaction or an object cannot be read. */
export function readChain(evidence: TransactionEvidence): Chain {
  const transaction = transactionIn(evidence);
  const objects = readObjects(evidence.objects, 'objects');
  const stored = evidence.packages?.map(({ objectBcs }) => objectBcs) ?? [];
  const code = readCode([...objects.packages, ...readObjects(stored, 'packages').packages]);
  const idOf = (target: string): string =>
    isName(target) ? (evidence.packageIds?.[target] ?? target) : target;

  const inputs = new Map<string, ChainObject>();
  for (const reference of [...(transaction.gas.payment ?? []), ...transaction.inputs]) {
    if (!('objectId' in reference)) continue;
    const object = findObject(objects, reference);
    if (object) inputs.set(object.id, object);
  }
  const signatures = transaction.commands.map((command) =>
    command.kind === 'MoveCall' ? code.signature(idOf(command.target), command) : null,
  );
  return { evidence, transaction, objects, inputs, code, signatures, idOf };
}

/** What has run is whole `TransactionData`, and may be a transaction of Sui itself. */
export function transactionIn({ transaction, executed }: TransactionEvidence): Transaction {
  if (!executed) return parseTransaction(transaction);
  try {
    return transactionFromChain(base64Bytes(transaction));
  } catch (error) {
    throw new InputError(error instanceof Fault ? error.message : 'The transaction is not Base64.');
  }
}
