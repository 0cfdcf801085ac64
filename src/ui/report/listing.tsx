import type { VNode } from 'preact';
import { inertText } from '../../base/inert-text';
import type { Report } from '../../verify/report';
import { DetailsList } from '../kit/details-list';
import { ExternalLink } from '../kit/external-link';
import { ReportSection } from '../report-parts/report-section';
import { link } from '../report-parts/source-link';
import { treeLink } from '../report-parts/source-links';
import { t } from '../report-parts/text';

const LONGEST_DESCRIPTION = 2000;

/** What the publisher wrote in the registry, none of which is signed. */
export function ListingSection({ report: { listing } }: { report: Report }): VNode | null {
  if (!listing || Object.values(listing).every((value) => !value)) return null;
  const { description, homepage, documentation, git } = listing;
  const cut = (description?.length ?? 0) > LONGEST_DESCRIPTION ? '…' : '';
  return (
    <ReportSection title={t('listing')} gist={t('unsigned')} hint={t('listing_hint')}>
      {description && (
        <blockquote class="quoted" tabIndex={description.length > 200 ? 0 : undefined}>
          {inertText(description.slice(0, LONGEST_DESCRIPTION), { multiline: true }) + cut}
        </blockquote>
      )}
      <DetailsList
        rows={[
          [t('homepage'), homepage && <ExternalLink href={homepage} />],
          [t('documentation'), documentation && <ExternalLink href={documentation} />],
          [t('source'), git?.repository && <ExternalLink href={git.repository} />],
          [t('folder'), git?.path && <code>{inertText(git.path)}</code>],
          [
            t('revision'),
            git?.tag && <code>{link(treeLink(git.repository, git.tag, git.path))}</code>,
          ],
        ]}
      />
    </ReportSection>
  );
}
