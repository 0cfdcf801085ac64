import type { PanelRequest } from '../../../protocol/signing/messages';
import { element, icon } from '../../../wording/elements';
import { LOOKS } from '../../../wording/looks';
import { LINE_ICONS, type Line } from '../../../wording/movements/line';
import { t } from '../../../wording/movements/text';

export type OpenReport = (request: PanelRequest, target: string) => void;
export type Preview = (request: PanelRequest) => void;

/** Warnings first, then what moves, then the node's prediction or the button that asks for it. */
export function summary(request: PanelRequest, preview: Preview, open: OpenReport): HTMLElement[] {
  const { alerts, lines } = request.summary;
  const warnings = alerts.length > 0 ? [alertList(request, open)] : [];
  if (lines.length === 0) return warnings;
  const moves = element('div', 'moves', lineList(lines, 'lead'), ...prediction(request, preview));
  return [...warnings, moves];
}

function alertList(request: PanelRequest, open: OpenReport): HTMLElement {
  const rows = request.summary.alerts.map(({ code, text, real }, at) => {
    const words = element('span', '', text);
    if (real) {
      const link = element('button', 'real', real.label);
      link.dataset.place = `${request.key} alert ${at}`;
      link.addEventListener('click', (event) => event.isTrusted && open(request, real.target));
      words.append(' ', link);
    }
    const row = element('li', '', icon(LOOKS.unavailable.icon), words);
    row.dataset.warning = code;
    return row;
  });
  const list = element('ul', 'alerts', ...rows);
  list.ariaLabel = t('warnings');
  return list;
}

export function lineList(lines: Line[], className = ''): HTMLElement {
  const rows = lines.map(({ kind, pieces }) => {
    const path = LINE_ICONS[kind];
    const words = pieces.map(({ text, style }) =>
      style ? element('span', `is-${style}`, text) : text,
    );
    return element('li', kind, ...(path ? [icon(path)] : []), element('span', '', ...words));
  });
  return element('ul', `lines ${className}`, ...rows);
}

function prediction(request: PanelRequest, preview: Preview): HTMLElement[] {
  const { previewState: state, preview: lines } = request.summary;
  if (state === 'impossible' || (request.rejected && state === 'offered')) return [];
  const box = element('div', 'preview');
  box.dataset.preview = state;
  if (lines.length > 0) box.append(element('h3', '', t('preview_title')), lineList(lines));
  else if (state === 'running') box.append(element('p', 'muted', t('preview_running')));
  if (state === 'offered' || state === 'failed') {
    const button = element(
      'button',
      'action',
      t(state === 'failed' ? 'preview_again' : 'preview_button'),
    );
    button.dataset.place = `${request.key} preview`;
    // A page must not be able to send the transaction to the node by clicking for the person.
    button.addEventListener('click', (event) => event.isTrusted && preview(request));
    box.append(element('div', 'offer', button, element('span', 'muted small', t('preview_offer'))));
  }
  return [box];
}
