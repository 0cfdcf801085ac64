import { httpsUrl } from '../../../base/https-url';
import { inertText } from '../../../base/inert-text';
import type { Summary } from '../../../lookup/summary';
import type { Tally } from '../../../protocol/page';
import { shortId } from '../../../sui/ids';
import {
  packageTitle,
  repositoryLabel,
  verdictSentence,
  verdictText,
} from '../../../verify/verdict-text';
import { element, icon, setColours } from '../../../wording/elements';
import { LOOKS } from '../../../wording/looks';
import { ageText, changeSentence } from '../../../wording/package-facts';
import { t } from '../../../wording/page-text';
import { tallyParts } from '../../../wording/tally';
import { lookOf, type BadgeModel } from '../badge/badge-model';
import { cautionNotes, glance, type GlanceFacts } from './glance';

/** Looked up only once a card opens. */
export interface CardFacts extends GlanceFacts {
  dependencies: Promise<Tally>;
}

type Row = [label: string, value: Node | string];

export function cardContents(
  { model, dark }: { model: BadgeModel; dark: boolean },
  facts: CardFacts | null,
  report: HTMLElement,
): HTMLElement[] {
  const { summary, state, packageId, soFar } = model;
  const look = lookOf(model);
  const title = packageId ? packageTitle(packageId, summary?.name ?? null) : model.target;
  const verdict = element('span', 'verdict', icon(LOOKS[look].icon), verdictText(`label_${state}`));
  setColours(verdict, look, dark);
  const known = summary
    ? summaryRows(summary)
    : soFar
      ? [versionRow(soFar.version, soFar.latestVersion)]
      : [];
  const rows = [...known, ...(facts ? factRows(facts) : [])];
  const age = summary && t('checked', { age: ageText(summary.checkedAt) });
  const sentence = element(
    'p',
    '',
    sentenceOf(model),
    state === 'verified' ? ` ${t('not_an_audit')}` : '',
  );
  const opening = summary && facts && glance(summary, facts);
  return [
    element('div', 'top', element('span', 'title', title), verdict),
    facts && cautionNotes(facts),
    // An accusation comes before anything that could soften it.
    ...(state === 'failed' ? [sentence, opening] : [opening, sentence]),
    model.age !== 'fresh' && element('p', 'note', t(`old_${model.age}`)),
    ...(summary?.changes ?? []).map((change) => element('p', 'note', changeSentence(change))),
    rows[0] &&
      element(
        'dl',
        '',
        ...rows.flatMap(([label, value]) => [element('dt', '', label), element('dd', '', value)]),
      ),
    summary?.verdict === 'verified' &&
      summary.trustedRoot === 'custom' &&
      element('p', 'muted', t('custom_root')),
    element(
      'div',
      'bottom',
      element('span', 'muted', age ? `${t('brand')} · ${age}` : t('brand')),
      report,
    ),
  ].filter((part) => part instanceof HTMLElement);
}

function summaryRows(summary: Summary): Row[] {
  const { packageId, network, version, latestVersion: latest, repository, commit } = summary;
  const rows: Row[] = [[t('package'), t('package_on', { id: shortId(packageId), network })]];
  if (version !== null && summary.verdict !== 'system') rows.push(versionRow(version, latest));
  if (repository) rows.push([t('source'), repositoryLink(repository)]);
  if (commit) rows.push([t('commit'), inertText(commit.slice(0, 12))]);
  if (summary.sourceMatch) rows.push([t('source_matches'), matchedSource(summary.sourceMatch)]);
  return rows;
}

function versionRow(version: number, latest: number | null): Row {
  const isOld = latest !== null && latest > version;
  const text =
    latest === null
      ? `${version}`
      : t(isOld ? 'version_old' : 'version_latest', { version, latest });
  return [t('version_row'), isOld ? element('strong', '', text) : text];
}

function matchedSource({
  repository,
  commit,
  origin,
  codeUnproved,
  otherDependencies,
}: NonNullable<Summary['sourceMatch']>): Node {
  const at = t(origin === 'user' ? 'at_commit_given' : 'at_commit', {
    commit: inertText(commit.slice(0, 12)),
  });
  return element(
    'span',
    '',
    repositoryLink(repository),
    ` ${at}`,
    codeUnproved ? t('compared_unproved') : '',
    otherDependencies ? t('other_dependencies') : '',
  );
}

function repositoryLink(repository: string): Node | string {
  const url = httpsUrl(repository);
  if (!url) return inertText(repository);
  const link = element('a', '', repositoryLabel(repository));
  return Object.assign(link, { href: url.href, target: '_blank', rel: 'noopener noreferrer' });
}

function factRows({ dependencies }: CardFacts): Row[] {
  const tally = dependencies.then((counts) => {
    const [worst = t('no_dependencies'), ...rest] = tallyParts(counts);
    return element(
      'span',
      '',
      element('span', counts.failed ? 'alarm' : '', worst),
      ['', ...rest].join(', '),
    );
  });
  return [[t('dependencies'), later(tally)]];
}

function later(value: Promise<Node | string>): HTMLElement {
  const slot = element('span', 'muted', t('loading'));
  value.then(
    (loaded) => slot.replaceWith(loaded),
    () => slot.replaceChildren(t('not_loaded')),
  );
  return slot;
}

function sentenceOf({ state, reason, summary, soFar }: BadgeModel): string {
  if (soFar) return t('searching');
  const repository = repositoryLabel(summary?.repository ?? '');
  return verdictSentence(state, reason).replace('{repository}', () => repository);
}
