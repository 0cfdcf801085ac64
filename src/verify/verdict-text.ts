import catalogue from '../../locales/en/verdict.json';
import { httpsUrl } from '../base/https-url';
import { inertText } from '../base/inert-text';
import { translator } from '../base/translator';
import { shortId, systemPackageTitle } from '../sui/ids';
import type { Grade } from './grade';
import type { Reason } from './report';

export const verdictText = translator(catalogue);

const REASON_KEYS = {
  'no-provenance': 'no_provenance',
  'other-version': 'other_version',
  malformed: 'malformed',
  'foreign-transaction': 'foreign_transaction',
  signature: 'signature',
  builder: 'builder',
  source: 'source',
  bytecode: 'bytecode',
  publisher: 'publisher',
  network: 'network',
  'rate-limited': 'rate_limited',
  'transaction-missing': 'transaction_missing',
  'inconsistent-data': 'inconsistent_data',
  unsupported: 'unsupported',
  'too-large': 'too_large',
  'stale-root': 'stale_root',
  'not-read': 'not_read',
} as const satisfies Record<Reason, keyof typeof catalogue>;

const PLAIN_KEYS = {
  verified: 'verified',
  unconfirmed: 'unconfirmed',
  pending: 'pending',
  unregistered: 'unregistered',
  system: 'system',
  registered: 'no_provenance',
  failed: 'label_failed',
  unavailable: 'network',
} as const satisfies Record<Grade, keyof typeof catalogue>;

/** The verdict in one sentence. For signed code it still holds its `{repository}`. */
export function verdictSentence(grade: Grade, reason: Reason | null): string {
  return verdictText(reason ? REASON_KEYS[reason] : PLAIN_KEYS[grade]);
}

export function packageTitle(packageId: string, name: string | null): string {
  return systemPackageTitle(packageId) ?? (name === null ? shortId(packageId) : inertText(name));
}

/** Always with its host: `org/repo` alone could be anywhere. */
export function repositoryLabel(repository: string): string {
  const url = httpsUrl(repository);
  return url ? url.host + url.pathname.replace(/\/$/, '') : inertText(repository);
}
