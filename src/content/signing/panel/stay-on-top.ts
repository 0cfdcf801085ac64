/**
 * The top layer is stacked in order of arrival, so a dialog that the dapp opens later puts the
 * panel under its backdrop. Showing the popover anew puts it last again.
 */
export function stayOnTop(host: HTMLElement, panel: HTMLElement, scroller: HTMLElement): void {
  function raise(): void {
    if (!host.isConnected || !panel.matches(':popover-open')) return;
    const { scrollTop } = scroller;
    panel.hidePopover();
    panel.showPopover();
    scroller.scrollTop = scrollTop;
  }
  const opensLayer = (node: EventTarget): boolean =>
    node instanceof Element && node !== panel && node.matches('dialog[open], :popover-open');

  // A dialog in a shadow root sends the document no `toggle`, but it does take the focus.
  for (const type of ['focusin', 'toggle']) {
    const listener = (event: Event): void => {
      if (event.composedPath().some(opensLayer)) queueMicrotask(raise);
    };
    window.addEventListener(type, listener, true);
  }
}
