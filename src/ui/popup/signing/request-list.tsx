import type { VNode } from 'preact';
import { inertText } from '../../../base/inert-text';
import type { CommandView } from '../../../lookup/transaction/views';
import type { RequestView } from '../../../protocol/signing/messages';
import { answerRequest } from '../../../protocol/signing/request-verdict';
import { timeText, whyUnchecked } from '../../../protocol/signing/request-wording';
import { t } from '../../../protocol/signing/text';
import { Button } from '../../kit/button';
import { CappedList } from '../../kit/capped-list';
import { Fold } from '../../kit/fold';
import { Notice } from '../../kit/notice';
import { Section } from '../../kit/section';
import { useAction } from '../../kit/use-action';
import { VerdictPill } from '../../kit/verdict-pill';
import { TransactionDetails } from '../../transaction/transaction-details';
import { useTransactionAnswers } from '../../transaction/use-transaction-verdicts';
import { askWallet } from './ask';
import './wallet.css';

export function RequestList(props: { tabId: number; requests: RequestView[] }): VNode | null {
  const [newest, ...earlier] = props.requests;
  const clear = useAction(() => askWallet('clearSigningRequests', { tabId: props.tabId }));
  const reread = useAction(() => askWallet('rereadSigningRequests', { tabId: props.tabId }));
  const error = clear.error ?? reread.error;
  if (!newest) return null;
  return (
    <section class="stack signing" aria-label={t('title')}>
      <div class="section-head popup-label">
        <h2>{t('title')}</h2>
        <Button compact label={t('clear_label')} busy={clear.busy} onClick={() => clear.run()}>
          {t('clear')}
        </Button>
      </div>
      {error && <Notice tone="warn">{error}</Notice>}
      <Request key={newest.key} request={newest} reread={() => reread.run()}>
        {earlier.map((request) => (
          <EarlierAlarm key={request.key} request={request} />
        ))}
      </Request>
      {earlier.map((request) => (
        <Earlier key={request.key} request={request} reread={() => reread.run()} />
      ))}
      <p class="footnote">{t('popup_caveat')}</p>
    </section>
  );
}

interface RequestProps {
  request: RequestView;
  reread(): void;
}

function Request({ request, reread, children }: RequestProps & { children?: VNode[] }): VNode {
  const { origin, network, transaction, decoding, gap } = request;
  const unchecked = whyUnchecked(request);
  return (
    <>
      <p class="muted small popup-label">
        {t('place_with_host', {
          host: new URL(origin).host,
          network: network ?? t('unknown_network'),
          time: timeText(request),
        })}
      </p>
      {children}
      {unchecked && (
        <Notice tone={gap === 'waiting' ? 'info' : 'warn'} title={unchecked.title}>
          {unchecked.text}
        </Notice>
      )}
      {transaction && network !== null && (
        <TransactionDetails transaction={transaction} reread={reread} />
      )}
      {transaction && network === null && <Outline commands={transaction.commands} />}
      {decoding && <p class="footnote">{t('decoding')}</p>}
    </>
  );
}

function useHasFailed(request: RequestView): boolean {
  const answers = useTransactionAnswers(request.network === null ? null : request.transaction);
  return answerRequest(request, answers.of).grade === 'failed';
}

function EarlierAlarm({ request }: { request: RequestView }): VNode | null {
  if (!useHasFailed(request)) return null;
  return <Notice tone="bad">{t('earlier_failed', { time: timeText(request) })}</Notice>;
}

function Earlier({ request, reread }: RequestProps): VNode {
  const hasFailed = useHasFailed(request);
  const summary = (
    <>
      <span>{t('earlier', { time: timeText(request) })}</span>
      {hasFailed && <VerdictPill verdict="failed" />}
    </>
  );
  return (
    <Fold class="signing-earlier" summary={summary}>
      <Request request={request} reread={reread} />
    </Fold>
  );
}

/** The steps of a request on an unknown network, where nothing can be looked up or linked. */
function Outline({ commands }: { commands: CommandView[] }): VNode {
  return (
    <Section title={t('steps')}>
      <CappedList class="ruled signing-outline" items={commands} limit={30}>
        {(command, index) => (
          <li key={index}>
            <code>
              {command.kind === 'MoveCall' && `${inertText(command.target)}::`}
              {command.text}
            </code>
          </li>
        )}
      </CappedList>
    </Section>
  );
}
