import { FRAMEWORK, isSystemPackage } from '../../sui/ids';
import type { MoveCall } from '../../sui/transaction/transaction';
import type { MoveType } from '../../sui/values/move-type';
import type { Signature } from '../chain/code';
import { AUTHORITY_CALLS } from './authority-calls';
import { COIN_CALLS } from './coin-calls';
import type { Access } from './entries';
import { isCapability, isEmpty, learnType, outerType, type Asset, type Holding } from './holding';
import { kioskCalls } from './kiosk-calls';
import type { Ledger } from './ledger';
import { stepOf } from './model';
import { holdingsIn, plain, type Slot } from './slots';
import { STAKING_CALLS } from './staking-calls';

/** Sui's own collections, which give what they hold to whoever can borrow them. */
const COLLECTION = new RegExp(`^${FRAMEWORK}::(object_|linked_)?(bag|table)::`);

/** What a call gives back. One that it was not known to give is made when a command asks for it. */
export interface Results {
  slots: Slot[];
  /** What of the signer's any further result may have in it. */
  contents: readonly Asset[];
}

/** `call.target` is an ID wherever its name has been resolved. */
export type RunCall = (call: MoveCall, slots: Slot[], signature: Signature | null) => Results;

export function callRunner(ledger: Ledger): RunCall {
  const tables = [COIN_CALLS, STAKING_CALLS, AUTHORITY_CALLS, kioskCalls()];
  return (call, slots, signature) => {
    const module = `${call.target}::${call.module}`;
    const model = isSystemPackage(call.target)
      ? tables.find((it) => Object.hasOwn(it[module] ?? {}, call.function))?.[module]?.[
          call.function
        ]
      : undefined;
    recordCall(ledger, call, slots, signature);
    if (!model) return handOver(ledger, call, slots, signature);
    return { slots: model(stepOf(ledger, call, slots)) ?? [], contents: [] };
  };
}

function accessTo(held: Holding, type: MoveType | undefined): Access {
  if (held.isReadOnly) return 'read';
  if (!type) return 'unknown';
  if (type.kind !== 'reference') return 'take';
  return type.mutable ? 'change' : 'read';
}

function recordCall(ledger: Ledger, call: MoveCall, slots: Slot[], known: Signature | null): void {
  const record = { call, isPaid: false, canWithdraw: false, outputs: [] as Holding[] };
  slots.forEach((slot, at) => {
    for (const held of holdingsIn(slot)) {
      const isCap = isCapability(held);
      record.canWithdraw ||= isCap;
      if (accessTo(held, known?.parameters[at]?.type) === 'read' || isEmpty(held)) continue;
      record.isPaid ||= held.isPaidFor || (ledger.isOwn(held) && !isCap);
      record.canWithdraw ||= held.source === 'shared';
      if (held.isCoin && held.source === 'returned') record.outputs.push(held);
    }
  });
  ledger.calls.set(ledger.command, record);
}

/** A call whose effect is not modelled: its code decides what becomes of all that it is given. */
function handOver(ledger: Ledger, call: MoveCall, slots: Slot[], known: Signature | null): Results {
  // Sui's own functions keep nothing as payment, so what goes in can come out of them as it is.
  const passesOn = isSystemPackage(call.target);
  const given = slots.flatMap((slot, at) => {
    const type = known?.parameters[at]?.type;
    return holdingsIn(slot).map((held) => {
      learnType(held, type);
      return { held, access: accessTo(held, type) };
    });
  });
  const changed = given.filter(({ access }) => access !== 'read');
  const contents = !passesOn ? [] : changed.flatMap(({ held, access }) => within(held, access));
  const open = changed.find(
    ({ held }) => passesOn && held.source === 'shared' && COLLECTION.test(outerType(held)),
  );

  for (const { held, access } of given) {
    if (open && access === 'take') {
      ledger.consume(held, { kind: 'opened', objectId: open.held.objectId });
    } else ledger.hand(held, access);
  }
  for (const { held } of changed) {
    if (held.isGone || held.source === 'shared') continue;
    held.isPaidFor ||= ledger.calls.get(ledger.command)?.isPaid ?? false;
    if (!held.isCoin) ledger.enclose(held, contents);
  }
  slots.forEach((slot, at) => {
    const type = known?.parameters[at]?.type;
    if (type && !(type.kind === 'reference' && type.mutable)) return;
    // A plain value that is passed as `&mut` keeps the change for the commands after it.
    if (slot.kind === 'plain') Object.assign(slot, { dependsOn: ledger.command, allOf: undefined });
    // The call may have put anything into a vector that it could change.
    if (slot.kind === 'vector') slot.items.push(ledger.returned({ contents }));
  });

  const results = (known?.returns ?? []).map(({ type, isAsset }) => {
    if (!isAsset) return plain(null, ledger.command);
    const result = ledger.returned({ contents });
    learnType(result, type);
    return result;
  });
  return { slots: results, contents };

  function within(held: Holding, access: Access): readonly Asset[] {
    if (!ledger.hasRoomFor(held.contents.length)) return [];
    const isPassed = ledger.isOwn(held) && (access === 'take' || held.isCoin);
    return isPassed ? [{ ...held }, ...held.contents] : held.contents;
  }
}
