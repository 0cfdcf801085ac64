import type { Review } from '../../../explain/explanation';
import type { Line } from '../../../explain/lines/line';
import type { PanelRequest } from '../../../protocol/signing/messages';
import { t } from '../../../protocol/signing/text';
import { icon } from '../../../wording/elements';
import { LOOKS } from '../../../wording/looks';
import {
  beyond,
  button,
  coloured,
  lineList,
  made,
  predictedIn,
  warningList,
  type Actions,
  type Child,
  type Room,
} from './parts';

/** What someone who is about to approve needs to read. */
export function gist(request: PanelRequest, room: Room, actions: Actions): Child[] {
  const { review, warnings, grade, headline, unchecked, newCode, network, key } = request;
  const isAlarming = grade === 'failed' || grade === 'unavailable';
  const hidden = warnings.length - room.warnings;
  const openCode = () => actions.openCode(request, null);
  return [
    isAlarming &&
      coloured(
        made('p', 'banner warning', icon(LOOKS[grade].icon), made('span', '', headline)),
        grade,
      ),
    warningList(
      request,
      warnings.slice(0, room.warnings),
      actions,
      hidden > 0 && t('more_warnings', { count: hidden }),
    ),
    made(
      'div',
      'moves',
      unchecked && made('p', '', unchecked),
      ...(review ? movements(review, room) : []),
      newCode &&
        network &&
        made('div', 'offer', button('action', t(`open_${newCode}`), `${key} code`, openCode)),
      review && network && prediction(request, review, room, actions),
      review && lineList(review.terms, 'terms'),
      // Only an alarm gets a colour: a green headline would read as leave to sign.
      !isAlarming && made('p', 'banner', review?.shortHeadline ?? headline),
    ),
  ];
}

function movements({ lead, notices, caveats }: Review, room: Room): Child[] {
  const said = notices.map(({ detail }): Line => ({ kind: 'caution', pieces: [{ text: detail }] }));
  return [lineList(firstOf(lead, room), 'lead'), lineList([...firstOf(said, room), ...caveats])];
}

/** What the person gets stays in view, however much they give. */
function firstOf(lines: Line[], room: Room): Line[] {
  const rest = beyond(lines, room);
  if (rest.length === 0) return lines;
  const gain = rest.find(({ kind }) => kind === 'in');
  const shown = [...lines.slice(0, room.lines), ...(gain ? [gain] : [])];
  const text = t('more_lines', { count: lines.length - shown.length });
  return [...shown, { kind: 'caution', pieces: [{ text }] }];
}

function prediction(
  request: PanelRequest,
  { outcome }: Review,
  room: Room,
  actions: Actions,
): Child {
  const { isPreviewing, ending, key } = request;
  const state = isPreviewing
    ? 'running'
    : !outcome
      ? 'offered'
      : outcome.isAvailable
        ? 'shown'
        : 'failed';
  if (ending === 'rejected' && state === 'offered') return null;
  const label = t(state === 'failed' ? 'preview_again' : 'preview_button');
  if (state === 'shown' && room.prediction === 'none')
    return marked(made('p', 'caution', t('more_prediction')), state);
  const lines =
    outcome && firstOf(state === 'shown' ? predictedIn(outcome, room) : outcome.own, room);
  const isCut = room.prediction === 'own' && Boolean(outcome?.others.length);
  const box = made(
    'div',
    'preview',
    state === 'running' && made('p', 'muted', t('preview_running')),
    state === 'shown' && made('h3', '', t('preview_title')),
    lines && lineList([...lines, ...(outcome.fee ? [outcome.fee] : [])]),
    isCut && made('p', 'muted small', t('more_elsewhere')),
    (state === 'offered' || state === 'failed') &&
      made(
        'div',
        'offer',
        button('action', label, `${key} preview`, () => actions.preview(request)),
        made('span', 'muted small', t('preview_offer')),
      ),
  );
  return marked(box, state);
}

function marked(box: HTMLElement, state: string): HTMLElement {
  box.dataset.preview = state;
  return box;
}
