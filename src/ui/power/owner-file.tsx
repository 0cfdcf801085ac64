import type { VNode } from 'preact';
import { ExternalLink } from '../kit/external-link';

/** The place in its owner's repository that gives a well-known ID. */
export function OwnerFile({ repository, path }: { repository: string; path: string }): VNode {
  return (
    <ExternalLink href={`https://github.com/${repository}/blob/HEAD/${path}`}>
      {repository}
    </ExternalLink>
  );
}
