import type { Place } from '../report';
import { repositoryUrl } from './github-url';

export const FRAMEWORK_REPOSITORY = 'MystenLabs/sui';
export const FRAMEWORK_FOLDER = 'crates/sui-framework/packages';

export function isSuiRepository(repository: string): boolean {
  return repository.toLowerCase() === FRAMEWORK_REPOSITORY.toLowerCase();
}

const ADDRESSES = new Map([
  [`${FRAMEWORK_FOLDER}/move-stdlib`, 'std'],
  [`${FRAMEWORK_FOLDER}/sui-framework`, 'sui'],
]);

/**
 * `std` or `sui` for Sui's own two folders, else null. The repository also has test packages that
 * pose as 0x1 and 0x2, so its name is not enough.
 */
export function frameworkAddress({ repository, path }: Place): string | null {
  const isSui = repository?.toLowerCase() === repositoryUrl(FRAMEWORK_REPOSITORY).toLowerCase();
  return (isSui && ADDRESSES.get(path)) || null;
}

/** A tag of one of Sui's releases, which never moves. */
export function isRelease(revision: string): boolean {
  return /^(?:mainnet|testnet|devnet)-v\d+\.\d+\.\d+$/.test(revision);
}
