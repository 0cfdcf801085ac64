import type { ComponentChildren, VNode } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import { Boundary } from '../kit/boundary';
import { lazy } from '../kit/lazy';
import type { Route } from '../navigation/route';
import { PermissionNotice } from '../options/permission-notice';

const QueryView = lazy(async () => (await import('./query-view')).QueryView);
const FileReport = lazy(async () => (await import('../report/file-report')).FileReport);

interface Props {
  route: Route;
  /** Another at each step forward or back, so that no screen inherits the state of the last. */
  visit: number;
  home: ComponentChildren;
}

export function RouteView({ route, visit, home }: Props): VNode {
  const main = useRef<HTMLElement>(null);
  useEffect(() => {
    // The link that was followed is gone, and the keyboard's place with it.
    if (visit > 0) main.current?.focus({ preventScroll: true });
  }, [visit]);
  return (
    <main ref={main} class="stack" tabIndex={-1}>
      <PermissionNotice />
      <Boundary key={visit}>
        {route.kind === 'home' && home}
        {route.kind === 'query' && <QueryView network={route.network} text={route.text} />}
        {route.kind === 'file' && <FileReport file={route.file} />}
      </Boundary>
    </main>
  );
}
