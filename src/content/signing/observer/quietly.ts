/** Runs a step of ours in the page's world, where a fault must never reach the dapp or the wallet. */
export function quietly<Result>(step: () => Result): Result | undefined {
  try {
    return step();
  } catch {
    return undefined;
  }
}
