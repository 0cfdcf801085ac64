import type { VNode } from 'preact';
import { rich } from '../../base/translator';
import type { TransactionView } from '../../lookup/transaction/views';
import { DateText } from '../kit/age';
import { Await } from '../kit/await';
import { CopyId } from '../kit/copy-id';
import { Notice } from '../kit/notice';
import { SubjectHeader } from '../report-parts/subject-header';
import { t } from './text';
import { TransactionDetails } from './transaction-details';
import { usePreview } from './use-preview';
import { useTransaction } from './use-transaction';

export function TransactionReport({ network, input }: { network: string; input: string }): VNode {
  const result = useTransaction(network, input);
  const known = result.state === 'ready' ? result.value : null;
  return (
    <>
      <SubjectHeader
        title={t('transaction')}
        network={network}
        id={known?.digest ?? null}
        tags={known && <StatusTag transaction={known} />}
      >
        {known && <Origin transaction={known} />}
      </SubjectHeader>
      <Await result={result} loading={t('loading')} failure={t('failed')}>
        {(transaction) =>
          transaction.status === 'pasted' ? (
            <Pasted transaction={transaction} input={input} reread={result.retry} />
          ) : (
            <TransactionDetails transaction={transaction} reread={result.retry} />
          )
        }
      </Await>
    </>
  );
}

function Pasted(props: { transaction: TransactionView; input: string; reread(): void }): VNode {
  const { transaction, input, reread } = props;
  const { network } = transaction;
  const { outcome: preview, ...previewer } = usePreview(network, input);
  return (
    <>
      <Notice tone="plain">{t('pasted_note', { network })}</Notice>
      <TransactionDetails
        transaction={{ ...transaction, preview }}
        reread={reread}
        previewer={previewer}
      />
    </>
  );
}

// Never green or red: that a transaction ran says nothing about its packages.
function StatusTag({ transaction: { status } }: { transaction: TransactionView }): VNode {
  return <span class="tag">{t(`status_${status}`)}</span>;
}

function Origin({ transaction }: { transaction: TransactionView }): VNode | null {
  const { sender, executedAt } = transaction;
  if (sender === null && executedAt === null) return null;
  return (
    <p class="row muted small">
      {sender !== null && <span>{rich(t('sender'), { sender: <CopyId id={sender} /> })}</span>}
      {executedAt !== null && <DateText time={executedAt} withTime />}
    </p>
  );
}
