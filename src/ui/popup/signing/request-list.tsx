import type { VNode } from 'preact';
import { inertText } from '../../../base/inert-text';
import type { CommandView } from '../../../lookup/transaction/views';
import type { RequestView } from '../../../protocol/signing/messages';
import { needsAttention } from '../../../protocol/signing/request-grade';
import { answerRequest } from '../../../protocol/signing/request-verdict';
import { timeText, whyUnchecked } from '../../../protocol/signing/request-wording';
import { t } from '../../../protocol/signing/text';
import { MAINNET } from '../../../sites/network';
import { alertsOf } from '../../../wording/movements/alerts';
import { Button } from '../../kit/button';
import { CappedList } from '../../kit/capped-list';
import { Fold } from '../../kit/fold';
import { Notice } from '../../kit/notice';
import { Section } from '../../kit/section';
import { useAction } from '../../kit/use-action';
import { VerdictPill } from '../../kit/verdict-pill';
import { Cautions } from '../../power/cautions';
import { MovementSummary } from '../../transaction/movement-summary';
import { TransactionDetails } from '../../transaction/transaction-details';
import { useTransactionAnswers } from '../../transaction/use-transaction-verdicts';
import { askWallet } from './ask';
import './wallet.css';

export function RequestList(props: { tabId: number; requests: RequestView[] }): VNode | null {
  const [newest, ...earlier] = props.requests;
  const clear = useAction(() => askWallet('clearSigningRequests', { tabId: props.tabId }));
  const reread = useAction(() => askWallet('rereadSigningRequests', { tabId: props.tabId }));
  const preview = useAction((key: string) =>
    askWallet('previewSigningRequest', { tabId: props.tabId, key }),
  );
  const actions = { reread: () => reread.run(), preview: preview.run };
  const error = clear.error ?? reread.error ?? preview.error;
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
      <Request key={newest.key} request={newest} {...actions}>
        {earlier.map((request) => (
          <EarlierAlarm key={request.key} request={request} />
        ))}
      </Request>
      {earlier.map((request) => (
        <Earlier key={request.key} request={request} {...actions} />
      ))}
      <p class="footnote">{t('popup_caveat')}</p>
    </section>
  );
}

interface RequestProps {
  request: RequestView;
  reread(): void;
  preview(key: string): void;
}

function Request(props: RequestProps & { children?: VNode[] }): VNode {
  const { request, reread, preview, children } = props;
  const previewer = { busy: request.previewing, run: () => preview(request.key) };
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
        {request.rejected && ` · ${t('rejected')}`}
      </p>
      {children}
      <Cautions network={network ?? MAINNET.name} origin={origin} />
      {unchecked && (
        <Notice tone={gap === 'waiting' ? 'info' : 'warn'} title={unchecked.title}>
          {unchecked.text}
        </Notice>
      )}
      {transaction && network !== null && (
        <TransactionDetails transaction={transaction} reread={reread} previewer={previewer} />
      )}
      {transaction && network === null && <MovementSummary transaction={transaction} />}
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
  const [hasFailed, time] = [useHasFailed(request), timeText(request)];
  if (request.rejected) return null;
  if (hasFailed) return <Notice tone="bad">{t('earlier_failed', { time })}</Notice>;
  return isWarned(request) ? <Notice tone="warn">{t('earlier_warned', { time })}</Notice> : null;
}

function isWarned({ transaction }: RequestView): boolean {
  return transaction !== null && needsAttention(alertsOf(transaction));
}

function Earlier(props: RequestProps): VNode {
  const { request } = props;
  const hasFailed = useHasFailed(request);
  const summary = (
    <>
      <span>{t('earlier', { time: timeText(request) })}</span>
      {request.rejected && <span class="tag">{t('label_rejected')}</span>}
      {!request.rejected && isWarned(request) && <span class="tag warn">{t('label_warning')}</span>}
      {!request.rejected && hasFailed && <VerdictPill verdict="failed" />}
    </>
  );
  return (
    <Fold class="signing-earlier" summary={summary}>
      <Request {...props} />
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
