import { bcs } from '@mysten/sui/bcs';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { callsOf, type Chain } from './chain';
import { canonicalType } from './layouts';
import { selfAddress } from './modules';
import { GAS_COIN, once, type StoredObject } from './records';
import { codec } from './values';

const FOLDER = join(import.meta.dirname, '../../../../shared/data/mainnet');

/** The real mainnet transactions kept beside the checkout, if they are there. */
function readRecords() {
  const files = existsSync(FOLDER) ? readdirSync(FOLDER) : [];
  return files
    .map((file) => JSON.parse(readFileSync(join(FOLDER, file), 'utf8')))
    .sort((a, b) => a.checkpoint - b.checkpoint);
}

/** Adds the one that publishes a package, and gives the package's ID, or null. */
export function addRecordedPackage(chain: Chain): string | null {
  for (const record of readRecords()) {
    const found = record.outputObjects.find(
      ({ objectBcs }) => bcs.Object.fromBase64(objectBcs).data.Package,
    );
    if (!found) continue;
    addRecordedTransactions(chain, [record]);
    return found.objectId;
  }
  return null;
}

export function addRecordedTransactions(chain: Chain, records = readRecords()): void {
  for (const record of records) {
    const checkpoint = ++chain.checkpoint;
    const read = (objects) => objects.map((object) => readObject(chain, object, checkpoint));
    const inputs: StoredObject[] = read(record.inputObjects);
    const changes = read(record.outputObjects).map((output: StoredObject) => {
      const input = inputs.find(({ id }) => id === output.id) ?? null;
      return { id: output.id, input, output, operation: input ? 'None' : 'Created' };
    });
    for (const input of inputs) {
      if (chain.objects.get(input.id)?.at(-1)?.version !== input.version) chain.store(input);
    }
    const bytes = Buffer.from(record.transactionBcs, 'base64');
    const { sender, kind } = bcs.TransactionData.parse(bytes).V1;
    chain.record({
      digest: record.digest,
      bytes,
      sender,
      checkpoint,
      timestamp: Number(record.timestampMs),
      changes,
      calls: callsOf(kind.ProgrammableTransaction!.commands),
      effects: () => Buffer.from(record.effectsBcs, 'base64'),
    });
  }
}

function readObject(chain: Chain, record, checkpoint: number): StoredObject {
  const bytes = Buffer.from(record.objectBcs, 'base64');
  const { data, owner, previousTransaction } = bcs.Object.parse(new Uint8Array(bytes));
  const { objectId: id, version } = record;
  const object = { id, version: Number(version), owner, previousTransaction, checkpoint };
  if (data.Package) {
    const originalId = selfAddress([...data.Package.moduleMap.values()][0]);
    return { ...object, bytes: () => bytes, package: { ...data.Package, originalId } };
  }
  const type = record.type === 'GasCoin' ? GAS_COIN : canonicalType(record.type);
  const move = {
    type,
    contents: () => data.Move.contents,
    json: once(() => codec(chain.layout(type)).parse(data.Move.contents)),
    hasPublicTransfer: () => data.Move.hasPublicTransfer,
  };
  return { ...object, bytes: () => bytes, move };
}
