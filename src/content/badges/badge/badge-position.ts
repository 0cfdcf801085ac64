/** As room runs out: all its words, its verdict alone, its icon, and a line under its ID. */
export type Size = 'full' | 'brief' | 'icon' | 'line';

/** In the layer's coordinates, or the viewport's if it is fixed. */
export interface Position {
  size: Size;
  /** The badge's left, top, width and height, then the left, top and width of its ID's underline. */
  lengths: number[];
  isApart: boolean;
  isFixed: boolean;
  isInTopLayer: boolean;
  isDark: boolean;
}

/** The host's own rules outrank its inline style, except for custom properties. */
const LENGTHS = ['--x', '--y', '--width', '--height', '--line-x', '--line-y', '--line-width'];

export function moveHost(host: HTMLElement, position: Position | null): void {
  if (!position) host.removeAttribute('data-size');
  else {
    host.setAttribute('data-size', position.size);
    host.toggleAttribute('apart', position.isApart);
    host.toggleAttribute('fixed', position.isFixed);
    LENGTHS.forEach((name, at) => host.style.setProperty(name, `${position.lengths[at]}px`));
  }
  if (position?.isInTopLayer) {
    host.popover = 'manual';
    host.togglePopover(true);
  } else host.removeAttribute('popover');
}
