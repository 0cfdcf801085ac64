import type { ComponentChildren, VNode } from 'preact';
import { useContext } from 'preact/hooks';
import { inertText } from '../../base/inert-text';
import { CopyId } from '../kit/copy-id';
import { SurfaceContext } from '../navigation/surface';
import { useTitle } from '../navigation/use-title';
import './report.css';

interface Props {
  title: string;
  network: string;
  id: string | null;
  tags?: ComponentChildren;
  actions?: ComponentChildren;
  /** A line under the ID. */
  children?: ComponentChildren;
}

/** The top of any report: what it is about, and on which network. */
export function SubjectHeader({ title, network, id, tags, actions, children }: Props): VNode {
  const { compact } = useContext(SurfaceContext);
  useTitle(title);
  return (
    <div class="subject-header">
      <div class="subject-name">
        <div class="row">
          <h1>{title}</h1>
          {tags}
          <span class="tag">{inertText(network)}</span>
        </div>
        {id && (
          <div class="muted">
            <CopyId id={id} full={!compact} />
          </div>
        )}
        {children}
      </div>
      {actions && <div class="row">{actions}</div>}
    </div>
  );
}
