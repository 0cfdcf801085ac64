import type { ComponentChildren, VNode } from 'preact';
import { inertText } from '../../base/inert-text';
import { rich } from '../../base/translator';
import { gradeOf, type Grade } from '../../verify/grade';
import type { Report } from '../../verify/report';
import { repositoryLabel, verdictSentence, verdictText } from '../../verify/verdict-text';
import { ExternalLink } from '../kit/external-link';
import { VerdictIcon, verdictColours } from '../kit/verdict-pill';
import { t } from '../report-parts/text';
import { CodeProofNote } from './code-proof';

interface Props {
  report: Report;
  fromFile?: boolean;
  /** The card's last line: when it was checked. */
  children?: ComponentChildren;
}

/** The verdict in one plain sentence, and what a person should and should not take from it. */
export function VerdictCard({ report, fromFile, children }: Props): VNode {
  const { verdict, reason, detail, attestation, publisher } = report;
  const grade = gradeOf(verdict, publisher?.status);
  const url = attestation?.repository ?? '';
  const repository = <ExternalLink href={url}>{repositoryLabel(url)}</ExternalLink>;
  const troubled = verdict === 'failed' || verdict === 'unavailable';
  const rootUsed = attestation !== undefined || reason === 'signature';
  return (
    <Card verdict={grade}>
      <p class="verdict-sentence">{rich(verdictSentence(grade, reason), { repository })}</p>
      {troubled && detail && <p class="verdict-detail">{shortenHashes(inertText(detail))}</p>}
      {publisher && !troubled && <p class="small">{shortenHashes(inertText(publisher.detail))}</p>}
      <p class="muted small">{t(`meaning_${grade}`)}</p>
      {report.code && verdict !== 'system' && (
        <CodeProofNote code={report.code} fromFile={fromFile} />
      )}
      {report.fromHistory && <p class="muted small">{t('from_history')}</p>}
      {report.trustedRoot === 'custom' && rootUsed && (
        <p class="small">
          <span class="tag warn">{t('custom_root')}</span> {t('custom_root_note')}
        </p>
      )}
      {children}
    </Card>
  );
}

/** The list of checks has them in full. */
function shortenHashes(text: string): string {
  return text.replace(/\b([0-9a-f]{12})[0-9a-f]{28,52}\b/g, '$1…');
}

export function PendingCard(): VNode {
  return (
    <Card verdict="pending">
      <p class="verdict-sentence">{verdictText('pending')}</p>
    </Card>
  );
}

function Card(props: { verdict: Grade; children: ComponentChildren }): VNode {
  const { verdict, children } = props;
  return (
    <section
      class="verdict-card"
      aria-label={t('verdict')}
      data-verdict={verdict}
      style={verdictColours(verdict)}
    >
      <span class="verdict-mark">
        <VerdictIcon verdict={verdict} />
      </span>
      <h2>{verdictText(`label_${verdict}`)}</h2>
      <div class="verdict-body stack">{children}</div>
    </section>
  );
}
