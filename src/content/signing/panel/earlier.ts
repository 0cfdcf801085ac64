import type { PanelRequest } from '../../../protocol/signing/messages';
import { needsAttention } from '../../../protocol/signing/request-grade';
import { timeText } from '../../../protocol/signing/request-wording';
import { t } from '../../../protocol/signing/text';
import { element } from '../../../wording/elements';
import { banner, details, isAlarming, type Openers } from './contents';
import { made, pill } from './parts';
import { summary, type Preview } from './summary';

/** Stays in view, where the earlier request itself can be scrolled out of it. */
export function earlierAlarm(earlier: PanelRequest[]): HTMLElement[] {
  const open = earlier.filter(({ rejected }) => !rejected);
  const failed = open.find(({ answer }) => answer.grade === 'failed');
  if (failed) return [made('p', 'alarm pinned', t('earlier_failed', { time: timeText(failed) }))];
  const warned = open.find((it) => needsAttention(it.summary.alerts));
  return warned
    ? [made('p', 'caution pinned', t('earlier_warned', { time: timeText(warned) }))]
    : [];
}

export function earlierRequest(
  request: PanelRequest,
  openers: Openers,
  preview: Preview,
): HTMLElement {
  const worst = request.answer.grade;
  const label = element('span', '', t('earlier', { time: timeText(request) }));
  const marks = request.rejected
    ? [made('span', 'tag muted', t('label_rejected'))]
    : [
        needsAttention(request.summary.alerts) && made('span', 'tag caution', t('label_warning')),
        isAlarming(request) && pill(worst),
      ];
  const head = made('summary', '', label, ...marks);
  head.dataset.place = `${request.key} fold`;
  const network = made('p', 'muted small', request.network ?? t('unknown_network'));
  const fold = made(
    'details',
    'earlier',
    head,
    ...summary(request, preview, openers.openReport),
    banner(request),
    details(request, openers),
  );
  fold.querySelector('.details')?.prepend(network);
  fold.dataset.key = request.key;
  return fold;
}
