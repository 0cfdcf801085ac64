import { bcs } from '@mysten/sui/bcs';
import { amountIn } from './balances';
import { COIN, type StoredObject, type StoredTransaction } from './records';

/** What the node works out from a transaction's effects and its objects before and after. */
export function outcomeOf(tx: StoredTransaction) {
  const effects = bcs.TransactionEffects.parse(new Uint8Array(tx.effects()));
  const { status, gasUsed } = effects.V2 ?? effects.V1;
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
    add(owner, type.slice(COIN.length + 1, -1), sign * amountIn(object!));
  }
  for (const { input, output } of tx.changes) {
    count(input, -1n);
    count(output, 1n);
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
