import { bcs, TypeTagSerializer } from '@mysten/sui/bcs';
import { normalizeStructTag } from '@mysten/sui/utils';
import { callsOf, type Chain } from './chain';
import { readEvents } from './events';
import { digestOf } from './hashes';
import { COIN, GAS_COIN, once, STAKE, type StoredObject } from './records';
import { codec } from './values';

/**
 * Adds executed mainnet transactions with their real effects and objects. A simulation of the same
 * bytes is then answered with those effects.
 */
export function replayTransactions(chain: Chain, records): void {
  for (const record of records) {
    const checkpoint = ++chain.checkpoint;
    const read = (objects): StoredObject[] => objects.map((it) => objectOf(chain, it, checkpoint));
    const [inputs, outputs] = [read(record.inputObjects), read(record.outputObjects)];
    const effects = Buffer.from(record.effectsBcs, 'base64');
    const changes = bcs.TransactionEffects.fromBase64(record.effectsBcs).V2!.changedObjects.map(
      ([id, { idOperation }]) => ({
        id,
        input: inputs.find((it) => it.id === id) ?? null,
        output: outputs.find((it) => it.id === id) ?? null,
        operation: idOperation.$kind,
      }),
    );
    for (const input of inputs) chain.store(input);
    const { sender, kind } = bcs.TransactionData.fromBase64(record.transactionBcs).V1;
    chain.record({
      digest: record.digest,
      bytes: Buffer.from(record.transactionBcs, 'base64'),
      sender,
      checkpoint,
      timestamp: Number(record.timestampMs),
      changes,
      calls: callsOf(kind.ProgrammableTransaction!.commands),
      effects: () => effects,
      events: record.eventsBcs ? readEvents(record.eventsBcs) : [],
    });
  }
}

/** Adds a transaction from its evidence, which must hold its outcome. Gives its digest. */
export function replayEvidence(chain: Chain, { transaction, objects, outcome }): string {
  const described = (objectBcs: string) => {
    const { Move } = bcs.Object.fromBase64(objectBcs).data;
    const address = `0x${Buffer.from(Move.contents.slice(0, 32)).toString('hex')}`;
    return { objectBcs, address, version: Number(Move.version) };
  };
  const digest = digestOf('TransactionData', Buffer.from(transaction, 'base64'));
  const [inputObjects, outputObjects] = [objects.map(described), outcome.objects.map(described)];
  const record = { digest, transactionBcs: transaction, timestampMs: 0 };
  replayTransactions(chain, [{ ...outcome, ...record, inputObjects, outputObjects }]);
  return digest;
}

function objectOf(chain: Chain, record, checkpoint: number): StoredObject {
  const bytes = Buffer.from(record.objectBcs, 'base64');
  const { data, owner, previousTransaction } = bcs.Object.fromBase64(record.objectBcs);
  const { address: id, version } = record;
  const object = { id, version, owner, previousTransaction, checkpoint, bytes: () => bytes };
  if (data.Package) return { ...object, package: { ...data.Package, originalId: id } };
  const { Other, Coin, StakedSui } = data.Move.type;
  const type = Other
    ? normalizeStructTag(TypeTagSerializer.tagToString({ struct: Other }))
    : Coin
      ? `${COIN}<${Coin}>`
      : StakedSui
        ? STAKE
        : GAS_COIN;
  const move = {
    type,
    contents: () => data.Move.contents,
    json: once(() => codec(chain.layout(type)).parse(data.Move.contents)),
    hasPublicTransfer: () => data.Move.hasPublicTransfer,
  };
  return { ...object, move };
}
