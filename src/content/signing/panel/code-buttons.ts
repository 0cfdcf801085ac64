import type { PanelRequest } from '../../../protocol/signing/messages';
import { t } from '../../../protocol/signing/text';
import { element } from '../../../wording/elements';

/** Opens the function that a step calls, or with null the code that the request brings. */
export type OpenCode = (request: PanelRequest, step: number | null) => void;

export function newCodeButton(request: PanelRequest, open: OpenCode): HTMLElement[] {
  if (request.newCode === null || request.network === null) return [];
  const action = button('action', t(`open_${request.newCode}`), request, null, open);
  return [element('div', 'offer', action)];
}

export function calledButton(
  request: PanelRequest,
  at: number,
  open: OpenCode,
): HTMLElement | null {
  const name = request.steps[at]?.called;
  if (!name || request.network === null) return null;
  return button('name small', t('open_function', { name }), request, at, open);
}

function button(
  look: string,
  text: string,
  request: PanelRequest,
  step: number | null,
  open: OpenCode,
): HTMLElement {
  const made = element('button', look, text);
  made.dataset.place = `${request.key} code ${step}`;
  // A page must not be able to open tabs by clicking for the person.
  made.addEventListener('click', (event) => event.isTrusted && open(request, step));
  return made;
}
