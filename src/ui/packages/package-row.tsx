import type { ComponentChildren, VNode } from 'preact';
import { inertText } from '../../base/inert-text';
import { rich } from '../../base/translator';
import { gradeOfAnswer, type Answer, type Summary } from '../../lookup/summary';
import { normalizeId, shortId } from '../../sui/ids';
import { knownPackage } from '../../sui/known-packages';
import { packageTitle, repositoryLabel, verdictSentence } from '../../verify/verdict-text';
import { t } from '../../wording/packages-text';
import { say } from '../../wording/power/text';
import { Age } from '../kit/age';
import { VerdictPill } from '../kit/verdict-pill';
import { QueryLink } from '../navigation/query-link';
import './packages.css';

interface Props {
  network: string;
  /** An ID or an MVR name. */
  target: string;
  answer: Answer;
  /** Shown until the answer brings a name. */
  name?: string | null;
  /** A button at the row's end. */
  action?: ComponentChildren;
  /** Tags that stand under the name. */
  children?: ComponentChildren;
}

/** One package in a list: what it is, its verdict, and a link to its report. */
export function PackageRow({ network, target, answer, name, action, children }: Props): VNode {
  const summary = answer.state === 'package' ? answer.summary : null;
  const known = answer.state === 'pending' ? answer.known : undefined;
  const versions = summary?.verdict === 'system' ? null : (summary ?? known);
  const id = summary?.packageId ?? normalizeId(target);
  const wellKnown = knownPackage(summary?.originalId ?? id ?? '');
  const title = id ? packageTitle(id, summary?.name ?? name ?? null) : inertText(target);
  return (
    <li class="package-row" data-package={id ?? target} data-verdict={gradeOfAnswer(answer)}>
      <div class="package-row-head">
        <span class="row">
          <QueryLink class="package-row-link" network={network} text={id ?? target}>
            {title}
          </QueryLink>
          {versions?.version != null && (
            <span class="muted">{t('version', { version: versions.version })}</span>
          )}
        </span>
        <AnswerPill answer={answer} />
        {action}
      </div>
      <p class="package-notes">
        {children}
        {summary?.listedBy?.map((list) => (
          <span key={list} class="tag warn">
            {say('listed_mark', { list })}
          </span>
        ))}
        {wellKnown && <span>{say('known_badge', { title: wellKnown.title })}</span>}
        {id && title !== shortId(id) && <code>{shortId(id)}</code>}
        {versions && <Newer {...versions} />}
        <AnswerNotes answer={answer} />
      </p>
    </li>
  );
}

export function AnswerPill({ answer }: { answer: Answer }): VNode {
  const verdict = gradeOfAnswer(answer);
  return verdict ? <VerdictPill verdict={verdict} /> : <span class="tag">{t('not_package')}</span>;
}

/** What must stand beside a verdict wherever it is shown: for `verified`, the repository. */
export function AnswerNotes({ answer }: { answer: Answer }): VNode | null {
  if (answer.state === 'pending' && answer.known) return <span>{t('searching')}</span>;
  if (answer.state !== 'package') return null;
  const { verdict, reason, repository, trustedRoot, checkedAt } = answer.summary;
  return (
    <>
      {repository !== null && <span>{repositoryLabel(repository)}</span>}
      {verdict === 'verified' && trustedRoot === 'custom' && <span>{t('custom_root')}</span>}
      {answer.refreshing && <span>{rich(t('refreshing'), { age: <Age time={checkedAt} /> })}</span>}
      {verdict === 'failed' && <span class="failure">{verdictSentence(verdict, reason)}</span>}
    </>
  );
}

function Newer({
  version,
  latestVersion,
}: Pick<Summary, 'version' | 'latestVersion'>): VNode | null {
  if (version === null || (latestVersion ?? 0) <= version) return null;
  return <span>{t('newer', { version: String(latestVersion) })}</span>;
}
