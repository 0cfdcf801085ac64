import { SUI } from './facts';

/** The coin that a node makes up to simulate a transaction with no gas. It holds a million SUI. */
const MOCK_GAS = `0x${'f'.repeat(64)}`;

export interface BalanceChange {
  address: string;
  coinType: string;
  /** Negative for a loss. */
  amount: string;
}

/** An object that is not a coin, and that an address gains or loses. */
export interface ObjectChange {
  objectId: string;
  type: string;
  /** A stranger's text. */
  name: string | null;
  /** Each is an address, or null where the object is new, gone, shared or inside another. */
  from: string | null;
  to: string | null;
}

export interface Abort {
  /** The node's own sentence. */
  message: string;
  /** The name of the error constant, where the code was compiled with it. */
  name: string | null;
  code: string | null;
  /** `module::function`. */
  place: string | null;
}

export interface Effects {
  status: 'success' | 'failure';
  error: Abort | null;
  /** In MIST, after the storage rebate, so it can be negative. */
  fee: string;
  gasOwner: string | null;
  /** Without the fee. */
  balanceChanges: BalanceChange[];
  objectChanges: ObjectChange[];
  /** The node paid with a coin of its own making, so no change in SUI is given. */
  mockGas: boolean;
  /** False where the node left some changes out. */
  complete: boolean;
}

/** Effects as a node gives them: with the fee among the balances, and every object that changed. */
export interface ReportedEffects extends Omit<Effects, 'mockGas'> {
  /** Coins too. */
  changedIds: string[];
}

export function netEffects({ changedIds, ...reported }: ReportedEffects): Effects {
  const { fee, gasOwner } = reported;
  const mockGas = changedIds.includes(MOCK_GAS);
  const refund = gasOwner === null ? [] : [{ address: gasOwner, coinType: SUI, amount: fee }];
  const sums = new Map<string, BalanceChange>();
  for (const change of [...reported.balanceChanges, ...refund]) {
    const key = `${change.address} ${change.coinType}`;
    const amount = BigInt(sums.get(key)?.amount ?? 0) + BigInt(change.amount);
    sums.set(key, { ...change, amount: String(amount) });
  }
  return {
    ...reported,
    mockGas,
    balanceChanges: [...sums.values()].filter(
      ({ coinType, amount }) => amount !== '0' && !(mockGas && coinType === SUI),
    ),
    objectChanges: reported.objectChanges.filter(({ from, to }) => from !== to),
  };
}
