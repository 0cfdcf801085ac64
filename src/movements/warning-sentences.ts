import type catalogue from '../../locales/en/warnings.json';
import type { WarningCode } from './movements';

/** A browser's message keys cannot hold a hyphen. */
export const SENTENCE_OF: Record<WarningCode, keyof typeof catalogue> = {
  'whole-balance': 'whole_balance',
  capability: 'capability',
  'account-handover': 'account_handover',
  allowance: 'allowance',
  'new-code': 'new_code',
  'pays-for-another': 'pays_for_another',
  'high-gas': 'high_gas',
};
