import type { ComponentChildren, VNode } from 'preact';
import { httpsUrl } from '../../base/https-url';
import { inertText } from '../../base/inert-text';
import { Icon } from './icon';

interface Props {
  href: string | null;
  /** Without children the address is shown as parsed, so a look-alike host shows as Punycode. */
  children?: ComponentChildren;
}

/** A link if the address is https, and plain text if it is anything else. */
export function ExternalLink({ href, children }: Props): VNode {
  const url = httpsUrl(href);
  if (!url) return <span>{children ?? inertText(href ?? '')}</span>;
  return (
    <a class="external-link" href={url.href} target="_blank" rel="noopener noreferrer">
      {children ?? url.href.slice('https://'.length).replace(/\/$/, '')}
      <Icon name="external" />
    </a>
  );
}
