import type { VNode } from 'preact';
import { Await } from '../kit/await';
import { QueryLink } from '../navigation/query-link';
import { t as transactionText } from '../transaction/text';
import { TransactionDetails } from '../transaction/transaction-details';
import { useExplanation } from '../transaction/use-explanation';
import { t } from './text';

export function TabTransaction({ network, digest }: { network: string; digest: string }): VNode {
  const result = useExplanation(network, digest);
  return (
    <section class="stack" aria-label={t('tab_transaction')}>
      <div class="section-head popup-label">
        <h2>{t('tab_transaction')}</h2>
        <QueryLink class="small" network={network} text={digest}>
          <code>{`${digest.slice(0, 6)}…${digest.slice(-4)}`}</code>
        </QueryLink>
      </div>
      <Await
        result={result}
        loading={transactionText('loading')}
        failure={transactionText('failed')}
      >
        {(shown) => <TransactionDetails shown={shown} retry={result.retry} />}
      </Await>
    </section>
  );
}
