import type { ComponentChildren, VNode } from 'preact';
import { httpsUrl } from '../../base/https-url';
import type { Claims } from '../../lookup/objects/claims';
import { DetailsList } from '../kit/details-list';
import { ExternalLink } from '../kit/external-link';
import { LongText } from '../values/long-text';
import { oneLine } from '../values/one-line';
import { t } from '../values/text';
import { ClaimedImage } from './claimed-image';

interface Props {
  claims: Partial<Claims>;
  /** More rows, under the creator's. */
  rows?: [string, ComponentChildren][];
}

/** A name, a picture and links, as a wallet would show them. */
export function ClaimsCard({ claims, rows = [] }: Props): VNode | null {
  const { name, description, image, creator, link, project } = claims;
  if (!Object.values(claims).some(Boolean)) return null;
  return (
    <div class="claims">
      {image && <ClaimedImage claimed={image} />}
      <div class="stack">
        {name?.trim() && <h3 class="claimed-name">{oneLine(name)}</h3>}
        {description && <LongText text={description} />}
        <DetailsList
          rows={[
            [t('creator'), creator && <bdi>{oneLine(creator)}</bdi>],
            [t('link'), link && <ClaimedLink href={link} />],
            [t('project'), project && <ClaimedLink href={project} />],
            ...rows,
          ]}
        />
      </div>
    </div>
  );
}

/** The host is never shortened, since it is what a person must judge. */
function ClaimedLink({ href }: { href: string }): VNode {
  const url = httpsUrl(href);
  if (!url) return <bdi>{oneLine(href)}</bdi>;
  const rest = url.href.slice(url.origin.length).replace(/^\/$/, '');
  return (
    <ExternalLink href={href}>
      {url.host + (rest.length > 24 ? `${rest.slice(0, 20)}…` : rest)}
    </ExternalLink>
  );
}
