import { bcs } from '@mysten/sui/bcs';
import { COIN, SUI, type StoredObject, type StoredTransaction } from './records';

const balanceOf = ({ move }: StoredObject) => Buffer.from(move!.contents()).readBigUInt64LE(32);

/** What the node works out from a transaction's effects and its objects before and after. */
export function outcomeOf(tx: StoredTransaction) {
  const effects = bcs.TransactionEffects.parse(new Uint8Array(tx.effects()));
  const { status, gasUsed, changedObjects, gasObjectIndex } = effects.V2 ?? effects.V1;
  const sums = new Map<string, bigint>();
  function add(address: string, coinType: string, amount: bigint) {
    const key = `${address} ${coinType}`;
    sums.set(key, (sums.get(key) ?? 0n) + amount);
  }
  function count(object: StoredObject | null, sign: bigint) {
    const [type = '', owner] = [
      object?.move?.type,
      object?.owner.AddressOwner ?? object?.owner.ObjectOwner,
    ];
    if (!owner || !type.startsWith(`${COIN}<`)) return;
    add(owner, type.slice(COIN.length + 1, -1), sign * balanceOf(object!));
  }
  for (const { input, output } of tx.changes) {
    count(input, -1n);
    count(output, 1n);
  }
  // The made-up chains take no fee out of their gas coins.
  const gas = tx.changes.find(({ id }) => id === changedObjects?.[gasObjectIndex]?.[0]);
  if (gas?.input && gas.output && gas.input.move === gas.output.move) {
    const { computationCost, storageCost, storageRebate } = gasUsed;
    const fee = BigInt(computationCost) + BigInt(storageCost) - BigInt(storageRebate);
    add(gas.input.owner.AddressOwner!, SUI, -fee);
  }
  return {
    status: status.Failure ? 'FAILURE' : 'SUCCESS',
    executionError: status.Failure ? errorOf(status.Failure.error) : null,
    gasSummary: Object.fromEntries(Object.entries(gasUsed).map(([key, it]) => [key, Number(it)])),
    balanceChanges: [...sums]
      .filter(([, amount]) => amount !== 0n)
      .map(([key, amount]) => {
        const [address, coinType] = key.split(' ');
        return { address, coinType, amount: String(amount) };
      }),
  };
}

function errorOf(error) {
  const nothing = { abortCode: null, identifier: null, module: null, function: null };
  if (!error.MoveAbort) return { ...nothing, message: error.$kind };
  const [{ module, functionName }, abortCode] = error.MoveAbort;
  return {
    ...nothing,
    message: `Move abort in ${module.name}::${functionName}, abort code: ${abortCode}`,
    abortCode,
    module: { name: module.name },
    function: { name: functionName },
  };
}
