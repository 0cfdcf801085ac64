import { amountText, SUI_DECIMALS } from '../../sui/amount-text';
import { cannotPay, mostOfBalance, proceedsElsewhere, sweep, wholeBalance } from './funds-tests';
import {
  acts,
  addressOrAnother,
  aliasesReplaced,
  capabilityLeaves,
  capabilityUsed,
  ownKeyRemoved,
  upgradeIsStale,
} from './power-tests';
import { lookAlikeRecipient, offers, openToAnyone, unrecoverable } from './recipient-tests';
import type { Rule } from './rule';
import type { Situation } from './situation';
import { SUBJECT_RULES } from './subject-rules';

const HIGH_GAS = 10n * 10n ** BigInt(SUI_DECIMALS);

const warning = (code: string, ...tests: Rule<Situation>['find'][]): Rule<Situation> => ({
  code,
  level: 'warning',
  find: (situation) => tests.flatMap((test) => test(situation)),
});

const notice: typeof warning = (code, ...tests) => ({
  ...warning(code, ...tests),
  level: 'notice',
});

/** Every warning and notice, the gravest first. A test names its sentence in `warnings.json`. */
export const RULES: readonly Rule<Situation>[] = [
  warning(
    'account-handover',
    acts('alias-added', ({ address }, { ledger }) =>
      address !== null && address === ledger.parties.sender
        ? null
        : { sentence: 'account_handover', values: addressOrAnother(address) },
    ),
    aliasesReplaced,
  ),
  warning('whole-balance', wholeBalance),
  warning('most-of-balance', mostOfBalance),
  warning('open-to-anyone', openToAnyone),
  warning('capability', capabilityLeaves),
  warning('sweep', sweep),
  warning('proceeds-elsewhere', proceedsElsewhere),
  warning('unrecoverable', unrecoverable),
  warning('look-alike-recipient', lookAlikeRecipient),
  warning(
    'allowance',
    acts('allowance', ({ address }) => ({
      sentence: 'allowance',
      values: addressOrAnother(address),
    })),
  ),
  warning(
    'gives-up-power',
    ownKeyRemoved,
    acts('upgrades-restricted', ({ to }) => ({ sentence: `only_${to}` })),
  ),
  warning(
    'pauses-coin',
    acts('paused', ({ coinType }, { voice }) => ({
      sentence: 'pauses_coin',
      values: { coin: voice.names.coin(coinType) },
    })),
  ),
  ...SUBJECT_RULES,
  warning('other-sender', ({ ledger: { parties } }) =>
    parties.otherSender === null
      ? []
      : [{ command: null, sentence: 'other_sender', values: { address: parties.otherSender } }],
  ),
  warning(
    'pays-for-another',
    ({
      ledger: {
        parties: { signer, sender, gasOwner },
      },
    }) =>
      sender !== null && sender !== signer && gasOwner === signer
        ? [{ command: null, sentence: 'pays_for_another', values: { address: sender } }]
        : [],
  ),
  warning('high-gas', ({ ledger: { parties, gasBudget } }) =>
    gasBudget > HIGH_GAS && parties.gasOwner === parties.signer
      ? [
          {
            command: null,
            sentence: 'high_gas',
            values: { budget: amountText(String(gasBudget), SUI_DECIMALS) },
          },
        ]
      : [],
  ),
  warning(
    'new-code',
    acts('new-code', () => ({ sentence: 'new_code' })),
  ),

  notice('cannot-pay', cannotPay),
  notice('would-fail', upgradeIsStale),
  notice('for-sale', (situation) => offers(situation).filter(({ isGiveaway }) => !isGiveaway)),
  notice(
    'mints',
    acts('minted', ({ asset }, { voice }) => ({
      sentence: 'mints',
      values: { amount: voice.names.asset(asset) },
    })),
  ),
  notice('uses-capability', capabilityUsed),
  notice(
    'removes-alias',
    acts('alias-removed', ({ address }, { ledger }) =>
      address === null || address === ledger.parties.sender
        ? null
        : { sentence: 'alias_removed', values: { address } },
    ),
  ),
];
