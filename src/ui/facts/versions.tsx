import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { plural } from '../../base/translator';
import type { VersionView } from '../../lookup/facts/views';
import type { Answer } from '../../lookup/summary';
import type { PackageRef } from '../../lookup/views';
import { isSystemPackage, shortId } from '../../sui/ids';
import { DateText } from '../kit/age';
import { Await } from '../kit/await';
import { Button } from '../kit/button';
import { VerdictPill } from '../kit/verdict-pill';
import { QueryLink } from '../navigation/query-link';
import { ListStatus } from '../packages/list-status';
import { AnswerNotes, AnswerPill } from '../packages/package-row';
import { useAnswers } from '../packages/use-verdicts';
import { answerOf } from '../report-parts/answer-of';
import { gistOf, ReportSection } from '../report-parts/report-section';
import type { SectionProps } from '../report-parts/section-props';
import { t } from './text';
import './facts.css';

const FIRST = 5;
const STEP = 25;

export function Versions({ target, versions, view }: SectionProps): VNode {
  const gist = gistOf(versions, ({ versions: { length } }) =>
    t(`versions_${plural(length)}`, { count: length }),
  );
  return (
    <ReportSection title={t('versions')} gist={gist}>
      <Await result={versions} loading={t('versions_loading')} failure={t('versions_failed')}>
        {(lineage) => <Timeline target={target} versions={lineage.versions} own={answerOf(view)} />}
      </Await>
    </ReportSection>
  );
}

interface Props {
  target: PackageRef;
  versions: VersionView[];
  /** The open version's row repeats the report, so that the two can never disagree. */
  own: Answer;
}

/** Newest first. Each verdict costs a full check, so older versions come a batch at a time. */
function Timeline({ target, versions, own }: Props): VNode {
  const [count, setCount] = useState(FIRST);
  const newestFirst = versions.toReversed();
  // All the versions of a system package have one ID, which stands for the newest.
  const current = newestFirst.find(({ packageId }) => packageId === target.packageId);
  const shown = newestFirst.filter((version, index) => index < count || version === current);
  const others = shown.filter(({ packageId }) => packageId !== target.packageId);
  const answers = useAnswers(
    target.network,
    others.map(({ packageId }) => packageId),
  );
  const hidden = versions.length - shown.length;
  return (
    <>
      <ol class="timeline plain-list">
        {shown.map((version, index) => (
          <Row
            key={version.version}
            network={target.network}
            version={version}
            answer={version.packageId === target.packageId ? own : answers.of(version.packageId)}
            current={version === current}
            afterGap={index > 0 && newestFirst[index] !== version}
          />
        ))}
      </ol>
      <ListStatus answers={answers} />
      {(hidden > 0 || count > FIRST) && (
        <div>
          <Button compact onClick={() => setCount(hidden > 0 ? count + STEP : FIRST)}>
            {hidden > 0 ? t('versions_more', { count: hidden }) : t('versions_fewer')}
          </Button>
        </div>
      )}
    </>
  );
}

interface RowProps {
  network: string;
  version: VersionView;
  answer: Answer;
  current: boolean;
  afterGap: boolean;
}

function Row({ network, version, answer, current, afterGap }: RowProps): VNode {
  const { packageId, publishedAt } = version;
  const system = isSystemPackage(packageId);
  const title = t('version', { version: version.version });
  return (
    <li class={afterGap ? 'after-gap' : undefined} aria-current={current || undefined}>
      <div class="package-row-head">
        <span class="row">
          {current || system ? (
            <strong>{title}</strong>
          ) : (
            <QueryLink class="package-row-link" network={network} text={packageId}>
              {title}
            </QueryLink>
          )}
          {current && <span class="tag accent">{t('this_version')}</span>}
        </span>
        {system ? <VerdictPill verdict="system" /> : <AnswerPill answer={answer} />}
      </div>
      <p class="package-notes">
        {publishedAt === null ? <span>{t('date_unknown')}</span> : <DateText time={publishedAt} />}
        {!system && <code>{shortId(packageId)}</code>}
        <AnswerNotes answer={answer} />
      </p>
    </li>
  );
}
