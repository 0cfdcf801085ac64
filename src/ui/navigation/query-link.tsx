import type { ComponentChildren, VNode } from 'preact';
import { useContext } from 'preact/hooks';
import { pathOf, type Query, type Route } from './route';
import { SurfaceContext } from './surface';

interface Props {
  class?: string;
  children: ComponentChildren;
}

/** Opens in place on a plain click, and is an ordinary link to the full page otherwise. */
export function RouteLink({ route, class: name, children }: Props & { route: Route }): VNode {
  const { open } = useContext(SurfaceContext);
  const follow = (event: MouseEvent): void => {
    if (event.ctrlKey || event.metaKey || event.shiftKey || event.altKey) return;
    event.preventDefault();
    open(route);
  };
  return (
    <a class={name} href={pathOf(route) ?? '#'} onClick={follow}>
      {children}
    </a>
  );
}

export function QueryLink({ network, text, ...rest }: Props & Query): VNode {
  return <RouteLink route={{ kind: 'query', network, text }} {...rest} />;
}
