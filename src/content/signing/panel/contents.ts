import packagesText from '../../../../locales/en/packages.json';
import { inertText } from '../../../base/inert-text';
import { plural, translator } from '../../../base/translator';
import type { PanelPackage, PanelRequest, PanelStep } from '../../../protocol/signing/messages';
import { lookOf } from '../../../protocol/signing/request-grade';
import { headline, whyUnchecked } from '../../../protocol/signing/request-wording';
import { t } from '../../../protocol/signing/text';
import { shortId } from '../../../sui/ids';
import { element, icon } from '../../../wording/elements';
import { LOOKS } from '../../../wording/looks';
import { t as movementText } from '../../../wording/movements/text';
import { packageTitle, repositoryLabel, tally, verdictSentence } from '../../../wording/packages';
import { calledButton, newCodeButton, type OpenCode } from './code-buttons';
import { coloured, made, pill } from './parts';
import { lineList, type OpenReport } from './summary';

const rowText = translator(packagesText);

export interface Openers {
  openReport: OpenReport;
  openCode: OpenCode;
}

export function isAlarming({ answer }: PanelRequest): boolean {
  return answer.grade === 'failed' || answer.grade === 'unavailable';
}

/** Only a warning gets a colour: a green headline would read as leave to sign. */
export function banner(request: PanelRequest): HTMLElement {
  const worst = request.answer.grade;
  const text = element('span', '', headline(request));
  if (!isAlarming(request)) return element('p', 'banner', text);
  return coloured(element('p', 'banner warning', icon(LOOKS[worst].icon), text), worst);
}

/** Everything below a request's banner. */
export function details(request: PanelRequest, { openReport, openCode }: Openers): HTMLElement {
  const { packages, dependencies, steps, stepsLeftOut: count, complete, gap, answer } = request;
  const unchecked = whyUnchecked(request);
  const { reach } = request.summary;
  const isSaid = answer.decidedBy[0]?.kind === 'unread-step';
  return made(
    'div',
    'details',
    unchecked && made('p', '', unchecked.text),
    ...newCodeButton(request, openCode),
    gap === null && !complete && !isSaid && made('p', '', t('incomplete')),
    complete && request.hasDoubts && made('p', 'caution', t('doubts')),
    reach.length > 0 && made('h3', '', movementText('reach')),
    reach.length > 0 && lineList(reach, 'small'),
    ...packageList(t('packages'), packages, request, openReport),
    ...packageList(t('dependencies'), dependencies, request, openReport),
    steps.length > 0 && made('h3', '', t('steps')),
    steps.length > 0 &&
      made(
        'ol',
        'steps',
        ...steps.map((step, at) =>
          stepRow(step, at, packages, calledButton(request, at, openCode)),
        ),
      ),
    count > 0 && made('p', 'caution', t(`left_out_${plural(count)}`, { count })),
    request.hasNames && made('p', 'muted small', t('names_note')),
  );
}

function packageList(
  title: string,
  rows: PanelPackage[],
  request: PanelRequest,
  open: OpenReport,
): HTMLElement[] {
  if (rows.length === 0) return [];
  const counts = request.network !== null && ` · ${tally(rows.map(({ state }) => lookOf(state)))}`;
  return [
    made('h3', '', title, counts),
    made('ul', 'packages', ...rows.map((row) => packageRow(request, row, open))),
  ];
}

function packageRow(request: PanelRequest, row: PanelPackage, open: OpenReport): HTMLElement {
  const { target, packageId, state, reason, role, version, latestVersion, repository } = row;
  const title = titleOf(row);
  const name = made(request.network === null ? 'span' : 'button', 'name', title);
  if (request.network !== null) {
    name.title = t('open_report', { title });
    name.dataset.place = `${request.key} ${role} ${target}`;
    // A page must not be able to open tabs by clicking for the person.
    name.addEventListener('click', (event) => event.isTrusted && open(request, target));
  }
  const isVersioned = version !== null && state !== 'system';
  const isOld = row.staleSince !== null;
  const notes = [
    packageId !== null && title !== shortId(packageId) && shortId(packageId),
    (role === 'type' || role === 'upgraded') && t(`role_${role}`),
    isVersioned &&
      (latestVersion ?? 0) > version &&
      rowText('newer', { version: String(latestVersion) }),
    repository !== null && repositoryLabel(repository),
    repository !== null && row.customRoot && rowText('custom_root'),
    row.staleSince !== null && t('stale', { date: new Date(row.staleSince).toLocaleString() }),
  ].filter((note) => note !== false);
  const item = made(
    'li',
    '',
    made(
      'div',
      'line',
      made(
        'span',
        '',
        name,
        isVersioned && made('span', 'muted', ` ${rowText('version', { version })}`),
      ),
      pill(state),
    ),
    notes.length > 0 && made('p', 'notes muted small', ...notes.map((it) => made('span', '', it))),
    state === 'failed' && made('p', 'alarm small', verdictSentence(state, reason)),
    state === 'unavailable' &&
      made('p', 'caution small', isOld ? t('not_refreshed') : verdictSentence(state, reason)),
    state === 'not-package' &&
      made('p', 'caution small', t('not_package', { network: request.network ?? '' })),
  );
  item.dataset[role === 'dependency' ? 'dependency' : 'package'] = target;
  item.dataset.verdict = state;
  return item;
}

function stepRow(
  step: PanelStep,
  index: number,
  packages: PanelPackage[],
  read: HTMLElement | null,
): HTMLElement {
  const { target, text, doubtful } = step;
  const called = packages.find((it) => it.target === target);
  const isFailed = called?.state === 'failed';
  return made(
    'li',
    isFailed ? 'failed' : '',
    made('span', 'number', String(index)),
    made(
      'div',
      '',
      called ? made('div', 'line small', titleOf(called), isFailed && pill('failed')) : null,
      made('code', '', text),
      doubtful && made('p', 'caution small', t('doubtful')),
      read && made('div', '', read),
    ),
  );
}

function titleOf({ packageId, name, target, state }: PanelPackage): string {
  if (packageId === null) return inertText(target);
  return state === 'unchecked' ? shortId(packageId) : packageTitle(packageId, name);
}
