import type { ComponentChildren, VNode } from 'preact';
import { useContext } from 'preact/hooks';
import { pathOf } from '../navigation/route';
import { SurfaceContext } from '../navigation/surface';

export interface FunctionName {
  module: string;
  name: string;
}

export interface FunctionRef extends FunctionName {
  network: string;
  packageId: string;
}

/** The report of its package, with the function open. */
export function functionPath({ network, packageId, module, name }: FunctionRef): string {
  const report = pathOf({ kind: 'query', network, text: packageId });
  return `${report}&${new URLSearchParams({ function: `${module}::${name}` })}`;
}

/** The function that the page's address asks for. */
export function linkedFunction(): FunctionName | null {
  const given = new URLSearchParams(location.search).get('function') ?? '';
  const [, module, name] = /^(\w{1,255})::(\w{1,255})$/.exec(given) ?? [];
  return module && name ? { module, name } : null;
}

interface Props {
  to: FunctionRef;
  class?: string;
  title?: string;
  /** Opens it without leaving the screen, on a plain click. */
  open?: (() => void) | undefined;
  children: ComponentChildren;
}

export function FunctionLink({ to, open, children, ...rest }: Props): VNode {
  const { compact } = useContext(SurfaceContext);
  const follow = (event: MouseEvent): void => {
    if (!open || event.ctrlKey || event.metaKey || event.shiftKey || event.altKey) return;
    event.preventDefault();
    open();
  };
  return (
    <a href={functionPath(to)} target={compact ? '_blank' : undefined} onClick={follow} {...rest}>
      {children}
    </a>
  );
}
