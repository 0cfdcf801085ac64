import type { VNode } from 'preact';
import { gradeOfAnswer } from '../../lookup/summary';
import type { RequestView } from '../../extension/messages/wallet-protocol';
import { inertText } from '../../inert-text';
import type { CommandView } from '../../lookup/facts/views';
import { t } from '../../wallet/text';
import { failedLinksText, timeText, whyUnchecked } from '../../wallet/wording';
import { Button } from '../kit/button';
import { CappedList } from '../kit/capped-list';
import { Fold } from '../kit/fold';
import { Notice } from '../kit/notice';
import { Section } from '../kit/section';
import { useAction } from '../kit/use-action';
import { VerdictPill } from '../kit/verdict-pill';
import { useAnswers } from '../packages/use-answers';
import { TransactionDetails } from '../transaction/transaction-details';
import { askWallet } from './ask';
import './wallet.css';

export function RequestList(props: { tabId: number; requests: RequestView[] }): VNode | null {
  const [newest, ...earlier] = props.requests;
  const clear = useAction(() => askWallet('clearSigningRequests', { tabId: props.tabId }));
  if (!newest) return null;
  return (
    <section class="stack signing" aria-label={t('title')}>
      <div class="section-head popup-label">
        <h2>{t('title')}</h2>
        <Button compact label={t('clear_label')} busy={clear.busy} onClick={() => clear.run()}>
          {t('clear')}
        </Button>
      </div>
      {clear.error && <Notice tone="warn">{clear.error}</Notice>}
      <Request key={newest.key} request={newest}>
        {earlier.map((request) => (
          <EarlierAlarm key={request.key} request={request} />
        ))}
      </Request>
      {earlier.map((request) => (
        <Earlier key={request.key} request={request} />
      ))}
      <p class="footnote">{t('popup_caveat')}</p>
    </section>
  );
}

function Request({ request, children }: { request: RequestView; children?: VNode[] }): VNode {
  const { origin, network, transaction, decoding, gap } = request;
  const unchecked = whyUnchecked(request);
  const links = failedLinksText(request);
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
      {links && <Notice tone="bad">{links}</Notice>}
      {unchecked && (
        <Notice tone={gap === 'waiting' ? 'info' : 'warn'} title={unchecked.title}>
          {unchecked.text}
        </Notice>
      )}
      {transaction && network !== null && <TransactionDetails transaction={transaction} />}
      {transaction && network === null && <Outline commands={transaction.commands} />}
      {decoding && <p class="footnote">{t('decoding')}</p>}
    </>
  );
}

function useHasFailed({ network, transaction, failedLinks }: RequestView): boolean {
  const packages = network === null ? [] : (transaction?.packages ?? []);
  const targets = packages.map(({ target }) => target);
  const { all } = useAnswers(network ?? '', targets);
  return failedLinks.length > 0 || all.some((answer) => gradeOfAnswer(answer) === 'failed');
}

function EarlierAlarm({ request }: { request: RequestView }): VNode | null {
  if (!useHasFailed(request)) return null;
  return <Notice tone="bad">{t('earlier_failed', { time: timeText(request) })}</Notice>;
}

function Earlier({ request }: { request: RequestView }): VNode {
  const hasFailed = useHasFailed(request);
  const summary = (
    <>
      <span>{t('earlier', { time: timeText(request) })}</span>
      {hasFailed && <VerdictPill verdict="failed" />}
    </>
  );
  return (
    <Fold class="signing-earlier" summary={summary}>
      <Request request={request} />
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
