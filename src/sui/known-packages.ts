// Content scripts may import this file, so it stays free of libraries.

/** A package that many people use. Being listed is no verdict on its code. */
export interface KnownPackage {
  title: string;
  network: 'mainnet' | 'testnet';
  /** The ID of its first version, which stands for all of them. */
  originalId: string;
  /** Its owner's, on GitHub, as `owner/name`. */
  repository: string;
  /** The file on the default branch that gives the ID. It lies in the package's own folder. */
  path: string;
}

// prettier-ignore
export const KNOWN_PACKAGES: readonly KnownPackage[] = [
  { title: 'DeepBook', network: 'mainnet', originalId: '0x2c8d603bc51326b8c13cef9dd07031a408a48dddb541963357661df5d3204809', repository: 'MystenLabs/deepbookv3', path: 'packages/deepbook/Published.toml' },
  { title: 'DeepBook margin', network: 'mainnet', originalId: '0x97d9473771b01f77b0940c589484184b49f6444627ec121314fae6a6d36fb86b', repository: 'MystenLabs/deepbookv3', path: 'packages/deepbook_margin/Published.toml' },
  { title: 'DEEP token', network: 'mainnet', originalId: '0xdeeb7a4662eec9f2f3def03fb937a663dddaa2e215b8078a284d026b7946c270', repository: 'MystenLabs/deepbookv3', path: 'packages/token/Published.toml' },
  { title: 'Move Registry', network: 'mainnet', originalId: '0x62c1f5b1cb9e3bfc3dd1f73c95066487b662048a6358eabdbf67f6cdeca6db4b', repository: 'MystenLabs/mvr', path: 'packages/mvr/Move.lock' },
  { title: 'Move Registry package info', network: 'mainnet', originalId: '0x0f6b71233780a3f362137b44ac219290f4fd34eb81e0cb62ddf4bb38d1f9a3a1', repository: 'MystenLabs/mvr', path: 'packages/package_info/Move.lock' },
  { title: 'Move Registry public names', network: 'mainnet', originalId: '0xbd73f4a4dd8348947e8fe942866d8d1e8b3cae25b2099743e69ddb5391acbe19', repository: 'MystenLabs/mvr', path: 'packages/public_names/Move.lock' },
  { title: 'SuiNS', network: 'mainnet', originalId: '0xd22b24490e0bae52676651b4f56660a5ff8022a2576e0089f79b3c88d44e08f0', repository: 'MystenLabs/suins-contracts', path: 'packages/suins/Move.lock' },
  { title: 'SuiNS payments', network: 'mainnet', originalId: '0xdd0a4a34152a80d7841710e916a407b2a62961eee5b2188dcfdaa24194f66286', repository: 'MystenLabs/suins-contracts', path: 'packages/payments/Move.lock' },
  { title: 'SuiNS subnames', network: 'mainnet', originalId: '0xe177697e191327901637f8d2c5ffbbde8b1aaac27ec1024c4b62d1ebd1cd7430', repository: 'MystenLabs/suins-contracts', path: 'packages/subdomains/Move.lock' },
  { title: 'Walrus', network: 'mainnet', originalId: '0xfdc88f7d7cf30afab2f82e8380d11ee8f70efb90e863d1de8616fae1bb09ea77', repository: 'MystenLabs/walrus', path: 'mainnet-contracts/walrus/Published.toml' },
  { title: 'WAL token', network: 'mainnet', originalId: '0x356a26eb9e012a68958082340d4c4116e7f55615cf27affcff209cf0ae544f59', repository: 'MystenLabs/walrus', path: 'mainnet-contracts/wal/Published.toml' },
  { title: 'Seal', network: 'mainnet', originalId: '0x9636e0c761e7476b8579cb13d543838e3732ca482dc0a64f086f57b60c024e23', repository: 'MystenLabs/seal', path: 'move/seal/Published.toml' },
  { title: 'Kiosk transfer rules', network: 'mainnet', originalId: '0x434b5bd8f6a7b05fede0ff46c6e511d71ea326ed38056e3bcd681d2d7c2a7879', repository: 'MystenLabs/apps', path: 'kiosk/Move.lock' },
  { title: 'zkSend', network: 'mainnet', originalId: '0x5bb7d0bb3240011336ca9015f553b2646302a4f05f821160344e9ec5a988f740', repository: 'MystenLabs/apps', path: 'zksend/zk_bag/Move.lock' },
  { title: 'Quorum upgrade policy', network: 'mainnet', originalId: '0xae627358027f3b53865d2403ecf5573c91d543a387d653764b650b8f85a2235c', repository: 'MystenLabs/apps', path: 'upgrade_policy/quorum_upgrade/Move.lock' },
  { title: 'USDC', network: 'mainnet', originalId: '0xdba34672e30cb065b1f93e3ab55318768fd6fef66c15942c9f7cb846e2f900e7', repository: 'circlefin/stablecoin-sui', path: 'packages/usdc/Move.lock' },
  { title: 'Circle stablecoin', network: 'mainnet', originalId: '0xecf47609d7da919ea98e7fd04f6e0648a0a79b337aaad373fa37aac8febf19c8', repository: 'circlefin/stablecoin-sui', path: 'packages/stablecoin/Move.lock' },
  { title: 'Pyth', network: 'mainnet', originalId: '0x8d97f1cd6ac663735be08d1d2b6d02a159e711586461306ce60a2b7a6a565a9e', repository: 'pyth-network/pyth-crosschain', path: 'target_chains/sui/contracts/Published.toml' },
  { title: 'Pyth Lazer', network: 'mainnet', originalId: '0x7b502c8a7bcb3915892347f11086745570e759fe9708d03c03accf4c90bbf580', repository: 'pyth-network/pyth-crosschain', path: 'lazer/contracts/sui/Published.toml' },
  { title: 'Wormhole', network: 'mainnet', originalId: '0x5306f64e312b581766351c07af79c72fcb1cd25147157fdc2f8ad76de9a3fb6a', repository: 'wormhole-foundation/wormhole', path: 'sui/wormhole/Published.toml' },
  { title: 'Wormhole token bridge', network: 'mainnet', originalId: '0x26efee2b51c911237888e5dc6702868abca3c7ac12c53f76ef8eba0697695e3d', repository: 'wormhole-foundation/wormhole', path: 'sui/token_bridge/Published.toml' },
  { title: 'Cetus CLMM', network: 'mainnet', originalId: '0x1eabed72c53feb3805120a081dc15963c204dc8d091542592abaf7a35689b2fb', repository: 'CetusProtocol/cetus-contracts', path: 'packages/cetus_clmm/Move.toml' },
  { title: 'Scallop', network: 'mainnet', originalId: '0xefe8b36d5b2e43728cc323298626b83177803521d195cfb11e15b910e892fddf', repository: 'scallop-io/sui-lending-protocol', path: 'contracts/protocol/Move.mainnet.toml' },
  { title: 'Suilend', network: 'mainnet', originalId: '0xf95b06141ed4a174f239417323bde3f209b972f5930d8521ea38a52aff3a6ddf', repository: 'suilend/suilend', path: 'contracts/suilend/Published.toml' },
  { title: 'SpringSui', network: 'mainnet', originalId: '0xb0575765166030556a6eafd3b1b970eba8183ff748860680245b9edd41c716e7', repository: 'suilend/liquid-staking', path: 'contracts/Move.toml' },
  { title: 'Potatoes codec', network: 'mainnet', originalId: '0xea15ee7c28ff237eeb8fa1fe64b507ab97c352a46bba54b67fa751dde42696e5', repository: 'sui-potatoes/app', path: 'packages/codec/Published.toml' },
];

/**
 * Later versions that their owners list, by first version, so that a call to one has its name
 * before the package is read. From `Published.toml` and `crates/indexer/src/lib.rs` in
 * MystenLabs/deepbookv3.
 */
const LATER_VERSIONS: Record<string, string[]> = {
  '0x2c8d603bc51326b8c13cef9dd07031a408a48dddb541963357661df5d3204809': [
    '0xcaf6ba059d539a97646d47f0b9ddf843e138d215e2a12ca1f4585d386f7aec3a',
    '0xb29d83c26cdd2a64959263abbcfc4a6937f0c9fccaf98580ca56faded65be244',
    '0x00c1a56ec8c4c623a848b2ed2f03d23a25d17570b670c22106f336eb933785cc',
    '0x2d93777cc8b67c064b495e8606f2f8f5fd578450347bbe7b36e0bc03963c1c40',
    '0x337f4f4f6567fcd778d5454f27c16c70e2f274cc6377ea6249ddf491482ef497',
    '0xf48222c4e057fa468baf136bff8e12504209d43850c5778f76159292a96f621e',
    '0x0e735f8c93a95722efd73521aca7a7652c0bb71ed1daf41b26dfd7d1ff71f748',
  ],
  '0x97d9473771b01f77b0940c589484184b49f6444627ec121314fae6a6d36fb86b': [
    '0xcb4fc91921494ebe6979e201fdb2d67388ffdf6a1b1eb4952526259074de8d0b',
    '0xfbd322126f1452fd4c89aedbaeb9fd0c44df9b5cedbe70d76bf80dc086031377',
    '0x7767428727629a08dfd196bd4fc00d8a060e30da33aa63f4087fb3271e615a98',
    '0x124bb3d8105d6d301c0d40feaa54d65df6b301e4d8ddd5eb8475b0f8a18cff2e',
  ],
};

/**
 * Takes the first version's ID, or a listed later one. An ID comes from one transaction, so it
 * needs no network to tell it apart.
 */
export function knownPackage(id: string): KnownPackage | null {
  const isIt = ({ originalId }: KnownPackage) =>
    originalId === id || LATER_VERSIONS[originalId]?.includes(id);
  return KNOWN_PACKAGES.find(isIt) ?? null;
}
