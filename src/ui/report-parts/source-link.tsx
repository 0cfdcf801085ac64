import type { VNode } from 'preact';
import { inertText } from '../../base/inert-text';
import { ExternalLink } from '../kit/external-link';
import type { SourceLink } from './source-links';

export function link({ href, label }: SourceLink): VNode {
  return <ExternalLink href={href}>{inertText(label)}</ExternalLink>;
}
