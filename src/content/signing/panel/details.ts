import { plural } from '../../../base/translator';
import { spelledOut, type Line } from '../../../explain/lines/line';
import type { PackageLine } from '../../../explain/packages/package-lines';
import type { PanelRequest, PanelStep } from '../../../protocol/signing/messages';
import { t } from '../../../protocol/signing/text';
import {
  beyond,
  button,
  fold,
  lineList,
  made,
  pill,
  predictedIn,
  warningList,
  type Actions,
  type Child,
  type Room,
} from './parts';

/** All that the gist leaves out, folded away. `room` is what the gist was given. */
export function details(request: PanelRequest, room: Room, actions: Actions): Child {
  const { review, warnings, steps, stepsLeftOut: count, key } = request;
  if (!review) return null;
  const { lead, notices, reach, outcome } = review;
  const said = beyond(notices, room).map(({ detail }): Line => ({
    kind: 'plain',
    pieces: [{ text: detail }],
  }));
  const whole = outcome ? [...outcome.own, ...outcome.others] : [];
  const predicted = outcome ? predictedIn(outcome, room) : [];
  const lines = (title: string, all: Line[]): Child[] => titled(title, lineList(all, 'small'));
  const packages = (title: string, rows: PackageLine[]): Child[] =>
    titled(
      title,
      rows.length > 0 &&
        made('ul', 'packages', ...rows.map((row) => packageRow(request, row, actions))),
    );
  return fold(
    'rest',
    `${key} details`,
    [t('details')],
    made(
      'div',
      'details',
      ...titled(t('all_warnings'), warningList(request, warnings.slice(room.warnings), actions)),
      ...lines(t('all_lines'), [...beyond(lead, room), ...spelledOut(lead), ...said]),
      ...lines(t('result'), [
        ...beyond(predicted, room),
        ...whole.slice(predicted.length),
        ...spelledOut(whole),
      ]),
      ...lines(t('events'), outcome?.events ?? []),
      ...lines(t('reach'), reach),
      ...packages(t('packages'), review.packages),
      ...packages(t('dependencies'), review.dependencies),
      ...titled(
        t('steps'),
        steps.length > 0 &&
          made('ol', 'steps', ...steps.map((step, at) => stepRow(request, step, at, actions))),
      ),
      count > 0 && made('p', 'caution', t(`left_out_${plural(count)}`, { count })),
      request.hasNames && made('p', 'muted small', t('names_note')),
    ),
  );
}

function titled(title: string, body: Child): Child[] {
  return body ? [made('h3', '', title), body] : [];
}

function packageRow(request: PanelRequest, row: PackageLine, actions: Actions): HTMLElement {
  const { target, role, title, version, grade, state, label, notes, cause } = row;
  const open = () => actions.openReport(request, target);
  const name =
    request.network === null
      ? made('span', 'name', title)
      : button('name', title, `${request.key} ${role} ${target}`, open);
  if (request.network !== null) name.title = t('open_report', { title });
  const item = made(
    'li',
    '',
    made(
      'div',
      'line',
      made('span', '', name, version && made('span', 'muted', ` ${version}`)),
      pill(grade, label),
    ),
    notes.length > 0 && made('p', 'notes muted small', ...notes.map((it) => made('span', '', it))),
    cause && made('p', grade === 'failed' ? 'alarm small' : 'caution small', cause),
  );
  item.dataset[role === 'dependency' ? 'dependency' : 'package'] = target;
  item.dataset.verdict = state;
  return item;
}

function stepRow(
  request: PanelRequest,
  step: PanelStep,
  at: number,
  actions: Actions,
): HTMLElement {
  const { title, hasFailed, text, called, doubtful } = step;
  const open = () => actions.openCode(request, at);
  return made(
    'li',
    hasFailed ? 'failed' : '',
    made('span', 'number', String(at)),
    made(
      'div',
      '',
      title && made('div', 'line small', title, hasFailed && pill('failed', t('label_failed'))),
      made('code', '', text),
      doubtful && made('p', 'caution small', t('doubtful')),
      called &&
        request.network &&
        made(
          'div',
          '',
          button(
            'name small',
            t('open_function', { name: called }),
            `${request.key} code ${at}`,
            open,
          ),
        ),
    ),
  );
}
