import catalogue from '../../../locales/en/transaction.json';
import { inertText } from '../../base/inert-text';
import { translator } from '../../base/translator';
import { answerSentence } from '../../wording/transaction-verdict';
import type { PanelRequest, RequestHead } from './messages';
import { t } from './text';

const transactionText = translator(catalogue);

/** What decided a request's answer, in one sentence. */
export function headline(request: PanelRequest): string {
  return whyUnchecked(request)?.title ?? answerSentence(request.answer, transactionText);
}

/** For the toolbar and for screen readers: the warnings, then the answer. */
export function announcement(request: PanelRequest): string {
  const sentences = [...request.summary.alerts.map(({ text }) => text), headline(request)];
  return t('toolbar', { headline: sentences.join(' ') });
}

/** Null for a request whose packages are looked up. */
export function whyUnchecked(request: RequestHead): { title: string; text: string } | null {
  const { gap, cause, network, chain } = request;
  if (gap === 'waiting') return { title: t('headline_waiting'), text: t('gap_waiting') };
  if (gap !== null) {
    const text = t(gap === 'too-large' ? 'gap_too_large' : `gap_${gap}`);
    return { title: t('headline_unread'), text: cause ? `${text} ${inertText(cause)}` : text };
  }
  if (network !== null) return null;
  return {
    title: t('headline_unknown_chain'),
    text: chain ? t('unknown_chain', { chain: inertText(chain) }) : t('no_chain'),
  };
}

export function timeText({ at }: RequestHead): string {
  return new Date(at).toLocaleTimeString();
}
