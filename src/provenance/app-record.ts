import { bcs } from '@mysten/sui/bcs';
import { parseObject } from '../sui/package';

const MaybeId = bcs.option(bcs.Address);

/** The start of a row of the registry's table. Its other networks and metadata follow. */
const RecordHead = bcs.struct('Field<Name, AppRecord>', {
  id: bcs.Address,
  org: bcs.vector(bcs.string()),
  app: bcs.vector(bcs.string()),
  appCapId: bcs.Address,
  nsNftId: bcs.Address,
  appInfo: bcs.option(
    bcs.struct('AppInfo', { packageInfoId: MaybeId, packageId: MaybeId, upgradeCapId: MaybeId }),
  ),
});

export interface NameLink {
  name: string;
  /** Some version of the lineage. */
  packageId: string;
}

/** Null for a name with no mainnet package yet. Throws on bytes that are no such row. */
export function parseNameLink(objectBcs: Uint8Array): NameLink | null {
  const { org, app, appInfo } = RecordHead.parse(
    parseObject(objectBcs).data.Move?.contents ?? new Uint8Array(),
  );
  // Labels are stored from the top down: `sub@org` is sui, org, sub.
  const [, domain, ...subnames] = org;
  const name = `${subnames.reverse().join('.')}@${domain}/${app.join('.')}`;
  return appInfo?.packageId ? { name, packageId: appInfo.packageId } : null;
}
