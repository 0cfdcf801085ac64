import type { ComponentChildren, VNode } from 'preact';
import { inertText } from '../../inert-text';
import type { Report, Verdict } from '../../verify/report';
import { ExternalLink } from '../kit/external-link';
import { rich } from '../kit/phrases';
import { VerdictIcon, verdictColours } from '../kit/verdict-pill';
import { repositoryLabel, verdictSentence, verdictText } from '../packages/wording';
import { t } from './text';

interface Props {
  report: Report;
  /** The card's last line: when it was checked. */
  children?: ComponentChildren;
}

/** The verdict in one plain sentence, and what a person should and should not take from it. */
export function VerdictCard({ report, children }: Props): VNode {
  const { verdict, reason, detail, attestation } = report;
  const url = attestation?.repository ?? '';
  const repository = <ExternalLink href={url}>{repositoryLabel(url)}</ExternalLink>;
  const troubled = verdict === 'failed' || verdict === 'unavailable';
  const rootUsed = attestation !== undefined || reason === 'signature';
  return (
    <Card verdict={verdict}>
      <p class="verdict-sentence">{rich(verdictSentence(verdict, reason), { repository })}</p>
      {troubled && detail && <p class="verdict-detail">{shortenHashes(inertText(detail))}</p>}
      <p class="muted small">{t(`meaning_${verdict}`)}</p>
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

function Card(props: { verdict: Verdict | 'pending'; children: ComponentChildren }): VNode {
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
