import { bytesToHex } from '@noble/hashes/utils.js';
import { ByteReader } from './byte-reader';

/** How a well-known object lets its cap be used, as its owner's source has it. */
export type WrapperRule =
  | { kind: 'quorum'; required: number; voters: number }
  | { kind: 'admin'; admin: string }
  | { kind: 'walrus' | 'wormhole' | 'pyth' | 'roles' | 'burn-only' };

type ReadRule = (afterId: ByteReader) => WrapperRule;

const UPGRADE_CAP_BYTES = 73;

const quorum: ReadRule = (reader) => {
  reader.bytes(UPGRADE_CAP_BYTES);
  const required = Number(reader.integer(8));
  return { kind: 'quorum', required, voters: reader.list(() => reader.bytes(32)).length };
};
const admin: ReadRule = (reader) => ({ kind: 'admin', admin: `0x${bytesToHex(reader.bytes(32))}` });
const plain =
  (kind: 'walrus' | 'wormhole' | 'pyth' | 'roles' | 'burn-only'): ReadRule =>
  () => ({ kind });

// prettier-ignore
const RULES = new Map<string, ReadRule>([
  // MystenLabs/apps, upgrade_policy/
  ['0xae627358027f3b53865d2403ecf5573c91d543a387d653764b650b8f85a2235c::quorum_upgrade_policy::QuorumUpgradeCap', quorum],
  ['0x565f0f84b23e5d167ddf5efed362787d3ad2a9a5cdf86e76cfdca285a2debdf4::quorum_upgrade::QuorumUpgrade', quorum],
  // MystenLabs/walrus, mainnet-contracts/
  ['0xfdc88f7d7cf30afab2f82e8380d11ee8f70efb90e863d1de8616fae1bb09ea77::upgrade::UpgradeManager', plain('walrus')],
  ['0x356a26eb9e012a68958082340d4c4116e7f55615cf27affcff209cf0ae544f59::wal::ProtectedTreasury', plain('burn-only')],
  // MystenLabs/deepbookv3, packages/token/
  ['0xdeeb7a4662eec9f2f3def03fb937a663dddaa2e215b8078a284d026b7946c270::deep::ProtectedTreasury', plain('burn-only')],
  // circlefin/stablecoin-sui, packages/. The second is on testnet.
  ['0xe0917b74a5912e4ad186ac634e29c922ab83903f71af7500969f9411706f9b9a::upgrade_service::UpgradeService', admin],
  ['0x252b1dd4b853d6b4c0721cf3f55c0587c940ee4d386d1b1cb5f46fa16e3de98a::upgrade_service::UpgradeService', admin],
  ['0xecf47609d7da919ea98e7fd04f6e0648a0a79b337aaad373fa37aac8febf19c8::treasury::Treasury', plain('roles')],
  // wormhole-foundation/wormhole, sui/
  ['0x5306f64e312b581766351c07af79c72fcb1cd25147157fdc2f8ad76de9a3fb6a::state::State', plain('wormhole')],
  ['0x26efee2b51c911237888e5dc6702868abca3c7ac12c53f76ef8eba0697695e3d::state::State', plain('wormhole')],
  // pyth-network/pyth-crosschain, target_chains/sui/ and lazer/contracts/sui/
  ['0x8d97f1cd6ac663735be08d1d2b6d02a159e711586461306ce60a2b7a6a565a9e::state::State', plain('pyth')],
  ['0x7b502c8a7bcb3915892347f11086745570e759fe9708d03c03accf4c90bbf580::state::State', plain('pyth')],
]);

/** By the full type, since anyone can publish a `QuorumUpgradeCap`. Null for any other type. */
export function wrapperRule(type: string, contents: Uint8Array): WrapperRule | null {
  const read = RULES.get(type.replace(/<.*/s, ''));
  if (!read) return null;
  const reader = new ByteReader(contents, 'The object that holds the cap');
  reader.bytes(32);
  return read(reader);
}
