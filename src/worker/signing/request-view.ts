import { inertText } from '../../base/inert-text';
import type { Explanation, Mark } from '../../explain/explanation';
import { announcementOf } from '../../explain/review';
import type { RequestView } from '../../protocol/signing/messages';
import { t } from '../../protocol/signing/text';
import { GRADES } from '../../verify/grade';
import { unreadable, type Reading } from './readings';
import { isOpen, type StoredRequest } from './request-store';

/** A wallet that has not read the transaction by now may never. If it does, that still shows. */
export const WAITING_MS = 10_000;

const WORST_FIRST: Mark[] = ['failed', 'warned', ...GRADES.filter((it) => it !== 'failed'), null];

/** The open ones come first, the worst of them first. Otherwise their order stays. */
export function inOrder(views: RequestView[]): RequestView[] {
  const rank = ({ ending, mark }: RequestView): number =>
    ending === null ? WORST_FIRST.indexOf(mark) : WORST_FIRST.length;
  return views.toSorted((a, b) => rank(a) - rank(b));
}

/** A request as it stands now. */
export function requestView(request: StoredRequest, reading: Reading): RequestView {
  if (reading.kind === 'gap') return withoutTransaction(request, reading);
  try {
    const gathering = reading.kind === 'gathering' ? reading.gathering : null;
    const explanation =
      reading.kind === 'bytes' ? reading.explanation : reading.gathering.explanation();
    return {
      ...withTransaction(request, reading.network, explanation),
      isBusy: gathering?.isBusy() ?? false,
      isPreviewing: gathering?.inquiry.parts.preview === 'reading',
    };
  } catch (error) {
    return withoutTransaction(request, unreadable(reading.network, error));
  }
}

function headOf(request: StoredRequest, network: string | null) {
  const { key, origin, at, rejected } = request;
  const ending = isOpen(request) ? null : rejected ? 'rejected' : 'signed';
  return { key, origin, at, network, ending, isBusy: false, isPreviewing: false } as const;
}

function withTransaction(
  request: StoredRequest,
  network: string | null,
  explanation: Explanation,
): RequestView {
  const { transaction, review } = explanation;
  const { mark, grade, headline, warnings } = review;
  const known = { ...headOf(request, network), shown: { transaction, review }, warnings };
  if (network !== null)
    return { ...known, mark, grade, headline, unchecked: null, announcement: announced(review) };
  const { chain } = request;
  const own = t('headline_unknown_chain');
  return {
    ...known,
    mark: mark === 'warned' ? mark : 'unavailable',
    grade: 'unavailable',
    headline: own,
    unchecked: chain ? t('unknown_chain', { chain: inertText(chain) }) : t('no_chain'),
    announcement: announced({ warnings, caveats: [], headline: own }),
  };
}

function withoutTransaction(
  request: StoredRequest,
  reading: Reading & { kind: 'gap' },
): RequestView {
  const { network, cause = '', warnings = [] } = reading;
  const isWaiting = reading.gap === 'waiting' && Date.now() - request.at < WAITING_MS;
  const gap = reading.gap === 'waiting' && !isWaiting ? 'unreadable' : reading.gap;
  const grade = isWaiting ? 'pending' : 'unavailable';
  const headline = t(isWaiting ? 'headline_waiting' : 'headline_unread');
  return {
    ...headOf(request, network),
    shown: null,
    mark: warnings.length > 0 ? 'warned' : grade,
    grade,
    headline,
    warnings,
    unchecked:
      `${t(gap === 'too-large' ? 'gap_too_large' : `gap_${gap}`)} ${inertText(cause)}`.trim(),
    announcement: announced({ warnings, caveats: [], headline }),
    isBusy: isWaiting,
  };
}

const announced: typeof announcementOf = (said) => t('toolbar', { headline: announcementOf(said) });
