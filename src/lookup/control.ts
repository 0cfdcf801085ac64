import type { UpgradePolicy } from '../sui/upgrade-cap';

/** As much of a holder as tells it from another. `inside`: in an object that was not found. */
export type HolderMark =
  { kind: 'address' | 'object'; id: string } | { kind: 'inside' | 'shared' | 'nobody' };

/** Who could upgrade a package when it was last read. A part that was never read is null. */
export interface Control {
  holder: HolderMark;
  policy: UpgradePolicy | null;
  /** Every address that can sign for the holder, sorted. */
  signers: string[] | null;
  objectVersion: number | null;
}

export type ControlChange =
  | { kind: 'holder'; from: HolderMark; to: HolderMark }
  | { kind: 'policy'; from: UpgradePolicy; to: UpgradePolicy }
  | { kind: 'aliases' };
