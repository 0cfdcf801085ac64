import type { VNode } from 'preact';
import type { RequestView } from '../../../protocol/signing/messages';
import { t, timeText } from '../../../protocol/signing/text';
import { Button } from '../../kit/button';
import { Fold } from '../../kit/fold';
import { Notice } from '../../kit/notice';
import { useAction } from '../../kit/use-action';
import { VerdictPill } from '../../kit/verdict-pill';
import { TransactionDetails } from '../../transaction/transaction-details';
import { WarningList } from '../../transaction/warning-list';
import { askWallet } from './ask';
import './wallet.css';

export function RequestList(props: { tabId: number; requests: RequestView[] }): VNode | null {
  const { tabId, requests } = props;
  const [first, ...others] = requests;
  const clear = useAction(() => askWallet('clearSigningRequests', { tabId }));
  const reread = useAction(() => askWallet('rereadSigningRequests', { tabId }));
  const preview = useAction((key: string) => askWallet('previewSigningRequest', { tabId, key }));
  const actions = { reread: () => reread.run(), preview: preview.run };
  const error = clear.error ?? reread.error ?? preview.error;
  const count = requests.filter(({ ending }) => ending === null).length;
  if (!first) return null;
  return (
    <section class="stack signing" aria-label={t('title')}>
      <div class="section-head popup-label">
        <h2>{t('title')}</h2>
        <Button compact label={t('clear_label')} busy={clear.busy} onClick={() => clear.run()}>
          {t('clear')}
        </Button>
      </div>
      {error && <Notice tone="warn">{error}</Notice>}
      <Request key={first.key} request={first} {...actions}>
        {count > 1 && <Notice tone="warn">{t('several_open', { count })}</Notice>}
      </Request>
      {others.map((request) => (
        <Fold key={request.key} class="signing-earlier" summary={<Heading request={request} />}>
          <Request request={request} {...actions} />
        </Fold>
      ))}
      <p class="footnote">{t('popup_caveat')}</p>
    </section>
  );
}

interface RequestProps {
  request: RequestView;
  reread(): void;
  preview(key: string): void;
  children?: VNode | false;
}

function Request({ request, reread, preview, children }: RequestProps): VNode {
  const { origin, network, shown, ending, grade, headline, unchecked } = request;
  const previewer = { busy: request.isPreviewing, run: () => preview(request.key) };
  return (
    <>
      <p class="muted small popup-label">
        {t('place_with_host', {
          host: new URL(origin).host,
          network: network ?? t('unknown_network'),
          time: timeText(request),
        })}
        {ending && ` · ${t(`ending_${ending}`)}`}
      </p>
      {children}
      {unchecked && (
        <Notice tone={grade === 'pending' ? 'info' : 'warn'} title={headline}>
          {unchecked}
        </Notice>
      )}
      {!shown && <WarningList warnings={request.warnings} />}
      {shown && network === null && <TransactionDetails shown={shown} source="bytes" />}
      {shown && network !== null && (
        <TransactionDetails shown={shown} retry={reread} previewer={previewer} />
      )}
    </>
  );
}

function Heading({ request }: { request: RequestView }): VNode {
  const { ending, mark } = request;
  const isLoud = mark === 'failed' || mark === 'unavailable';
  return (
    <>
      <span>{t(ending ? 'earlier' : 'also_open', { time: timeText(request) })}</span>
      {ending && <span class="tag">{t(`label_${ending}`)}</span>}
      {ending !== 'rejected' && mark === 'warned' && (
        <span class="tag warn">{t('label_warning')}</span>
      )}
      {ending !== 'rejected' && isLoud && <VerdictPill verdict={mark} />}
    </>
  );
}
