import { base64Bytes } from '../../base/base64';
import { Fault } from '../../base/errors';
import { eventsDigest, findCreatedId } from '../../sui/digests';
import { SUI_TYPE } from '../../sui/known-coins';
import { owningAddress } from '../../sui/owner';
import type { Chain } from '../chain/chain';
import { valueDecoder } from '../chain/layouts';
import { findObject, readObjects } from '../chain/objects';
import { damagedEvidence, type Abort, type BalanceChange, type OutcomeEvidence } from '../evidence';
import { readChanges } from './changes';
import { readEvents, type EventView } from './events';
import { heldChanges, type HeldChange, type States } from './held';

/** The coin that a node makes up to simulate a transaction with no gas. It holds a million SUI. */
const MOCK_GAS = `0x${'f'.repeat(64)}`;

/** An object that is not a coin, and that an address gains or loses. */
export interface ObjectChange {
  objectId: string;
  type: string;
  /** A stranger's text. */
  name: string | null;
  /** These two are null unless it is a stake or a token. */
  coinType: string | null;
  amount: string | null;
  /** Each is an address, or null where the object is new, gone, shared or inside another. */
  from: string | null;
  to: string | null;
}

/** What a transaction did, or what a node predicts that it would do. */
export interface Effects {
  status: 'success' | 'failure';
  error: Abort | null;
  /** In MIST, after the storage rebate, so it can be negative. */
  fee: string;
  gasOwner: string | null;
  /** Of addresses, and without the fee. */
  balanceChanges: BalanceChange[];
  objectChanges: ObjectChange[];
  heldChanges: HeldChange[];
  events: EventView[];
  /** False where it has events that are not listed. */
  eventsComplete: boolean;
  /** The packages that it created. No node can forge that link. */
  published: string[];
  /** The node paid with a coin of its own making, so no change in SUI is given. */
  mockGas: boolean;
  /** False where some of the objects that changed are not in the evidence. */
  complete: boolean;
}

/** Objects and events count only where the effects have their digests. Throws an `InputError`. */
export function readEffects(chain: Chain, outcome: OutcomeEvidence, payer: string | null): Effects {
  const changes = inField('effectsBcs', () => readChanges(base64Bytes(outcome.effectsBcs)));
  const { digest } = chain.transaction;
  if (!outcome.simulated && digest !== null && changes.digest !== digest)
    throw damagedEvidence('its outcome is that of another transaction.');

  const written = readObjects(outcome.objects, 'outcome.objects');
  const packageIds = new Set(written.packages.map(({ id }) => id));
  const published: string[] = [];
  const states: States[] = [];
  let complete = true;
  for (const { objectId, before, after } of changes.objects) {
    if (objectId === MOCK_GAS) continue;
    if (after && (after.isPackage || packageIds.has(objectId))) {
      published.push(objectId);
      continue;
    }
    const was = before && findObject(chain.objects, { objectId, ...before });
    const is = after && findObject(written, { objectId, version: '', digest: after.digest });
    if ((before && !was) || (after && !is)) complete = false;
    else states.push({ before: was, after: is });
  }

  const mockGas = changes.objects.some(({ objectId }) => objectId === MOCK_GAS);
  const gasOwner = changes.gasOwner ?? payer;
  const fee = String(changes.fee);
  const gross = (!complete && outcome.balanceChanges) || [
    ...coinChanges(states),
    ...changes.deposits,
  ];
  const refund = gasOwner === null ? [] : [{ address: gasOwner, coinType: SUI_TYPE, amount: fee }];
  const isSummed = complete || outcome.balanceChanges !== undefined;
  const decode = valueDecoder(chain);
  const eventBytes = outcome.eventsBcs === null ? null : base64Bytes(outcome.eventsBcs);
  const hasAll = changes.eventsDigest === (eventBytes && eventsDigest(eventBytes));
  const events = eventBytes && inField('eventsBcs', () => readEvents(eventBytes, decode));
  return {
    status: changes.error ? 'failure' : 'success',
    error: changes.error && (outcome.error ?? changes.error),
    fee,
    gasOwner,
    // With a coin missing, the fee can be neither found among the changes nor taken out of them.
    balanceChanges: netChanges([...gross, ...refund]).filter(
      ({ address, coinType }) =>
        coinType !== SUI_TYPE || !(mockGas || (!isSummed && address === gasOwner)),
    ),
    objectChanges: states.flatMap((it) => objectChange(it, chain)),
    heldChanges: heldChanges(states, [...chain.inputs.values()], decode),
    events: hasAll || outcome.moreEvents ? (events ?? []) : [],
    eventsComplete: hasAll || changes.eventsDigest === null,
    published: published.slice(0, 16).filter((id) => findCreatedId(changes.digest, [id])),
    mockGas,
    complete,
  };
}

function inField<Value>(field: string, read: () => Value): Value {
  try {
    return read();
  } catch (error) {
    throw error instanceof Fault ? damagedEvidence(`outcome.${field}: ${error.message}`) : error;
  }
}

function coinChanges(states: States[]): BalanceChange[] {
  return states.flatMap(({ before, after }) =>
    [before, after].flatMap((coin, side) => {
      // As in the node's own sums, a coin inside an object counts for that object's ID.
      const address = coin?.owner && 'id' in coin.owner ? coin.owner.id : null;
      if (!coin?.isCoin || coin.coinType === null || address === null) return [];
      return [{ address, coinType: coin.coinType, amount: `${side ? '' : '-'}${coin.amount}` }];
    }),
  );
}

function netChanges(changes: BalanceChange[]): BalanceChange[] {
  const sums = new Map<string, BalanceChange>();
  for (const change of changes) {
    const key = `${change.address} ${change.coinType}`;
    const amount = BigInt(sums.get(key)?.amount ?? 0) + BigInt(change.amount);
    sums.set(key, { ...change, amount: String(amount) });
  }
  return [...sums.values()].filter(({ amount }) => amount !== '0');
}

function objectChange({ before, after }: States, { evidence }: Chain): ObjectChange[] {
  const [from, to] = [owningAddress(before?.owner), owningAddress(after?.owner)];
  const object = before ?? after;
  if (!object || object.isCoin || from === to) return [];
  const { id: objectId, type, coinType, amount } = object;
  const name = evidence.objectNames?.[objectId] ?? null;
  return [{ objectId, type, name, coinType, amount: amount?.toString() ?? null, from, to }];
}
