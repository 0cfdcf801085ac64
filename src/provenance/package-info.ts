import { bcs } from '@mysten/sui/bcs';
import { Fault } from '../base/errors';
import { parseObject } from '../sui/package';
import type { Metadata } from './name-record';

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
}

export function parsePackageInfo(objectBcs: Uint8Array): PackageInfo {
  const object = parseObject(objectBcs).data.Move;
  const type = object?.type.Other;
  if (!object || type?.module !== 'package_info' || type.name !== 'PackageInfo') {
    throw new Fault('inconsistent-data', 'The object is not a PackageInfo.');
  }
  try {
    const { id, upgradeCapId, packageAddress, metadata } = PackageInfoBcs.parse(object.contents);
    return { id, upgradeCapId, packageAddress, metadata: Object.fromEntries(metadata) };
  } catch (cause) {
    throw new Fault('inconsistent-data', 'The PackageInfo cannot be read.', { cause });
  }
}
