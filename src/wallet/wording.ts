import type { PanelRequest, RequestHead } from '../extension/messages/wallet-protocol';
import { inertText } from '../inert-text';
import { commaList, plural } from '../ui/kit/phrases';
import { packageTitle, tally } from '../ui/packages/wording';
import { lookOf } from './standing';
import { t } from './text';

/** What matters most about a request, in one line. */
export function headline(request: PanelRequest): string {
  const { packages, complete } = request;
  const failed = packages.filter(({ state }) => state === 'failed').length;
  if (failed > 0) return t(`headline_failed_${plural(failed)}`, { count: failed });
  if (request.failedLinks.length > 0) return t('headline_failed_link');
  const unchecked = whyUnchecked(request);
  if (unchecked) return unchecked.title;
  if (!complete) return t('headline_incomplete');
  const count = packages.length;
  if (count === 0) return t('headline_no_packages');
  const looks = packages.map(({ state }) => lookOf(state));
  return t(`headline_packages_${plural(count)}`, { count, tally: tally(looks) });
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

export function failedLinksText({ failedLinks }: RequestHead): string | null {
  if (failedLinks.length === 0) return null;
  const titles = failedLinks
    .slice(0, 5)
    .map(({ packageId, name }) => packageTitle(packageId, name));
  return t('failed_links', { packages: commaList(titles) });
}

export function timeText({ at }: RequestHead): string {
  return new Date(at).toLocaleTimeString();
}
