import { bcs } from '@mysten/sui/bcs';
import { Fault } from '../../base/errors';
import { LIMITS } from '../../base/limits';
import { readBcs } from '../../sui/bounded-reader';
import { BALANCE_TYPE } from '../../sui/move-object';
import { ownerFromBcs, owningAddress } from '../../sui/owner';
import { argumentOf } from '../chain/objects';
import type { Abort, BalanceChange } from '../evidence';

type Stored = typeof bcs.TransactionEffects.$inferType;

/** An object that a transaction made, changed or removed. A side is null where it did not exist. */
export interface Change {
  objectId: string;
  /** Effects of version 1 give no digest here. */
  before: { version: string; digest: string | null } | null;
  after: { digest: string; isPackage: boolean } | null;
}

/** A transaction's effects, of either version, with no object read. */
export interface Changes {
  digest: string;
  error: Abort | null;
  /** In MIST, after the storage rebate, so it can be negative. */
  fee: bigint;
  gasOwner: string | null;
  eventsDigest: string | null;
  objects: Change[];
  /** Of addresses' own balances, which are in no coin. */
  deposits: BalanceChange[];
}

/** Throws a `Fault`. */
export function readChanges(effectsBcs: Uint8Array): Changes {
  const stored = parse(effectsBcs);
  const { status, gasUsed, transactionDigest: digest, eventsDigest } = stored.V2 ?? stored.V1;
  const { computationCost, storageCost, storageRebate } = gasUsed;
  return {
    digest,
    error: status.Failure ? abortOf(status.Failure.error) : null,
    fee: BigInt(computationCost) + BigInt(storageCost) - BigInt(storageRebate),
    eventsDigest,
    ...(stored.V2 ? ofVersion2(stored.V2) : ofVersion1(stored.V1)),
  };
}

function parse(bytes: Uint8Array): Stored {
  if (bytes.length > LIMITS.effectsBytes)
    throw new Fault('too-large', 'The effects are over the limit of 2 MB.');
  try {
    const { value, trailing } = readBcs(bcs.TransactionEffects, bytes);
    if (trailing === 0) return value;
  } catch {
    // Said below.
  }
  throw new Fault('unsupported', 'The effects are cut short, or are of a newer format.');
}

type Listed = Pick<Changes, 'objects' | 'deposits' | 'gasOwner'>;

function ofVersion2({ changedObjects, gasObjectIndex }: NonNullable<Stored['V2']>): Listed {
  const objects: Change[] = [];
  const deposits: BalanceChange[] = [];
  for (const [objectId, { inputState, outputState }] of changedObjects) {
    const { AccumulatorWriteV1: write, ObjectWrite, PackageWrite } = outputState;
    if (write) {
      const coinType = argumentOf(write.address.ty, BALANCE_TYPE);
      const amount = `${write.operation.Split ? '-' : ''}${write.value.Integer ?? 0}`;
      if (coinType) deposits.push({ address: write.address.address, coinType, amount });
      continue;
    }
    const [version, digest] = inputState.Exist?.[0] ?? [];
    const written = ObjectWrite?.[0] ?? PackageWrite?.[1];
    objects.push({
      objectId,
      before: version && digest ? { version, digest } : null,
      after: written ? { digest: written, isPackage: !ObjectWrite } : null,
    });
  }
  const gas = changedObjects[gasObjectIndex ?? -1]?.[1].inputState.Exist?.[1];
  return { objects, deposits, gasOwner: owningAddress(gas && ownerFromBcs(gas)) };
}

function ofVersion1(effects: NonNullable<Stored['V1']>): Listed {
  const versions = new Map(effects.modifiedAtVersions);
  const written = [...effects.created, ...effects.mutated, ...effects.unwrapped];
  const digests = new Map(written.map(([{ objectId, digest }]) => [objectId, digest]));
  const objects = [...new Set([...versions.keys(), ...digests.keys()])].map((objectId): Change => {
    const [version, digest] = [versions.get(objectId), digests.get(objectId)];
    return {
      objectId,
      before: version ? { version, digest: null } : null,
      after: digest ? { digest, isPackage: false } : null,
    };
  });
  // They give the gas coin's owner afterwards, who need not be the one that paid.
  return { objects, deposits: [], gasOwner: null };
}

type Failure = NonNullable<NonNullable<Stored['V2']>['status']['Failure']>['error'];

function abortOf(error: Failure): Abort {
  const [location, code = null] = error.MoveAbort ?? [];
  const place = location ? [location.module.name, location.functionName ?? '?'].join('::') : null;
  const message = error.$kind.replace(/(?<=[a-z])[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`);
  return { message, name: null, code, place: place?.slice(0, 600) ?? null };
}
