import type { VNode } from 'preact';
import { inertText } from '../../base/inert-text';
import { rich } from '../../base/translator';
import type { Shown, TransactionView } from '../../explain/explanation';
import { DateText } from '../kit/age';
import { Await } from '../kit/await';
import { CopyId } from '../kit/copy-id';
import { Notice } from '../kit/notice';
import { SubjectHeader } from '../report-parts/subject-header';
import { t } from './text';
import { TransactionDetails } from './transaction-details';
import { useExplanation } from './use-explanation';

export function TransactionReport({ network, input }: { network: string; input: string }): VNode {
  const result = useExplanation(network, input);
  return (
    <>
      <Header
        network={network}
        known={result.state === 'ready' ? result.value.transaction : null}
      />
      <Await result={result} loading={t('loading')} failure={t('failed')}>
        {(shown) => {
          const isPasted = shown.transaction.status === 'pasted';
          const previewer = { busy: shown.isPreviewing, run: result.preview };
          return (
            <>
              {isPasted && <Notice tone="plain">{t('pasted_note', { network })}</Notice>}
              <TransactionDetails
                shown={shown}
                retry={result.retry}
                previewer={isPasted ? previewer : undefined}
              />
            </>
          );
        }}
      </Await>
    </>
  );
}

/** The report on a transaction's evidence file. */
export function TransactionFile({ shown, title }: { shown: Shown; title: string }): VNode {
  return (
    <>
      <Header network={inertText(shown.transaction.network)} known={shown.transaction} />
      <Notice icon="file" title={title}>
        {t('file_note')}
      </Notice>
      <TransactionDetails shown={shown} source="file" />
    </>
  );
}

function Header({ network, known }: { network: string; known: TransactionView | null }): VNode {
  return (
    <SubjectHeader
      title={t('transaction')}
      network={network}
      id={known?.digest ?? null}
      tags={known && <StatusTag transaction={known} />}
    >
      {known && <Origin transaction={known} />}
    </SubjectHeader>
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
