// Content scripts import this file, so it stays free of libraries.

export const PUBLIC_CHAIN_IDS = { mainnet: '35834a8a', testnet: '4c78adac' } as const;

const HEX_ID = /^0x([0-9a-f]{1,64})$/i;

/** `0x` and 64 lower-case digits, from any shorter or capitalised spelling; else null. */
export function normalizeId(text: string): string | null {
  const digits = HEX_ID.exec(text)?.[1];
  return digits === undefined ? null : fullId(digits.toLowerCase());
}

/* @__NO_SIDE_EFFECTS__ */
export function fullId(digits: string): string {
  return `0x${digits.padStart(64, '0')}`;
}

export const STANDARD_LIBRARY = fullId('1');
export const FRAMEWORK = fullId('2');
export const SUI_SYSTEM = fullId('3');

const SYSTEM_PACKAGES = new Map([
  [STANDARD_LIBRARY, 'Move standard library'],
  [FRAMEWORK, 'Sui framework'],
  [SUI_SYSTEM, 'Sui system'],
  [fullId('b'), 'Sui bridge'],
  [fullId('dee9'), 'DeepBook (system)'],
]);

export function isSystemPackage(id: string): boolean {
  return SYSTEM_PACKAGES.has(id);
}

export function systemPackageTitle(id: string): string | null {
  return SYSTEM_PACKAGES.get(id) ?? null;
}

/** `0x2` for a small address, `0x1a2b3c…9f8e` for the rest. */
export function shortId(id: string): string {
  const digits = id.slice(2).replace(/^0+(?=.)/, '');
  return digits.length <= 8 ? `0x${digits}` : `${id.slice(0, 8)}…${id.slice(-4)}`;
}
