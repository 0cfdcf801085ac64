import { bcs } from '@mysten/sui/bcs';
import { Fault } from '../base/errors';
import { PUBLIC_CHAIN_IDS } from '../sui/ids';
import { parseObject } from '../sui/package';
import type { Metadata } from './name-record';

/** The package that defines `PackageInfo`, by chain ID. Only an UpgradeCap can make one. */
export const PACKAGE_INFO_PACKAGES = new Map<string | null, string>([
  [PUBLIC_CHAIN_IDS.mainnet, '0x0f6b71233780a3f362137b44ac219290f4fd34eb81e0cb62ddf4bb38d1f9a3a1'],
  [PUBLIC_CHAIN_IDS.testnet, '0xb96f44d08ae214887cae08d8ae061bbf6f0908b1bfccb710eea277f45150b9f4'],
]);

const text = bcs.string();

const PackageInfoBcs = bcs.struct('PackageInfo', {
  id: bcs.Address,
  display: bcs.tuple([text, text, text, text, text]),
  upgradeCapId: bcs.Address,
  packageAddress: bcs.Address,
  metadata: bcs.vector(bcs.tuple([text, text])),
  gitVersioning: bcs.tuple([bcs.Address, bcs.u64()]),
});

/** The registry's object for a package. Its owner can rewrite the metadata at any time. */
export interface PackageInfo {
  id: string;
  upgradeCapId: string;
  /** Whichever version was the newest when this object was made. */
  packageAddress: string;
  metadata: Metadata;
  /** The table of git info, by version. */
  gitTable: string;
  /** The package that defines its type. */
  registryPackage: string;
}

export function parsePackageInfo(objectBcs: Uint8Array): PackageInfo {
  const object = parseObject(objectBcs).data.Move;
  const type = object?.type.Other;
  if (!object || type?.module !== 'package_info' || type.name !== 'PackageInfo') {
    throw new Fault('inconsistent-data', 'The object is not a PackageInfo.');
  }
  try {
    const fields = PackageInfoBcs.parse(object.contents);
    const { id, upgradeCapId, packageAddress, gitVersioning } = fields;
    const metadata = Object.fromEntries(fields.metadata);
    const registryPackage = type.address;
    return {
      id,
      upgradeCapId,
      packageAddress,
      metadata,
      gitTable: gitVersioning[0],
      registryPackage,
    };
  } catch (cause) {
    throw new Fault('inconsistent-data', 'The PackageInfo cannot be read.', { cause });
  }
}
