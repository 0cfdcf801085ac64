import { Fault } from '../base/errors';
import { isSystemPackage } from '../sui/ids';
import type { MovePackage } from '../sui/package';
import { checkRecord } from './checks/record';
import { checkTransaction, type Creation } from './checks/transaction';
import type { Evidence } from './evidence';
import { isStop, type Outcome } from './outcome';
import type { CodeProof } from './report';

/** A stored package that its creating transaction, where that is to be had, does not refute. */
export interface CheckedPackage extends MovePackage {
  code: CodeProof;
  /** Base64. */
  objectBcs: string;
}

const SYSTEM_CODE: CodeProof = {
  status: 'unproved',
  detail: 'A system package keeps its ID when its code changes, so no hash ties the two.',
};

/** `creation` is the outcome of the `transaction` check, which a system package does not get. */
export function codeProof(creation: Outcome<Creation> | null): CodeProof {
  if (creation === null) return SYSTEM_CODE;
  const { detail } = creation;
  if (!isStop(creation)) return { status: creation.value.isSole ? 'proved' : 'unproved', detail };
  return { status: creation.reason === 'inconsistent-data' ? 'refuted' : 'unproved', detail };
}

export function checkCreation(evidence: Evidence, stored: MovePackage): Outcome<Creation> | null {
  return isSystemPackage(stored.id) ? null : checkTransaction(evidence, stored);
}

/** The package in the evidence. Throws a `Fault` where that is not the code of the asked ID. */
export function checkedPackage(evidence: Evidence): CheckedPackage {
  const record = checkRecord(evidence);
  if (isStop(record)) throw new Fault('inconsistent-data', record.detail);
  const code = codeProof(checkCreation(evidence, record.value));
  if (code.status === 'refuted') throw new Fault('inconsistent-data', code.detail);
  return { ...record.value, code, objectBcs: evidence.objectBcs };
}
