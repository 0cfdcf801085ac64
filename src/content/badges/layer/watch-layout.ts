import { isOfPage } from '../scan/changed-nodes';
import { onAbort } from '../until-abort';

export interface LayoutHost {
  /** Runs between a frame's layout and its painting. */
  onFrame(isScrolling: boolean): void;
  onChange(): void;
  /** Runs a moment after changes, and no more often than that while they last. */
  onRest(): void;
}

export interface LayoutWatch {
  watch(root: Document | ShadowRoot): void;
  nextFrame(): void;
  changed(): void;
}

/** What can move, hide or cover text with no change to the tree. */
const EVENTS =
  'scroll load toggle change focusin focusout pointerover transitionrun transitionend animationstart animationend fullscreenchange';
const EVERYTHING = { subtree: true, childList: true, characterData: true, attributes: true };
const REST_MS = 120;

export function watchLayout(host: LayoutHost, signal: AbortSignal): LayoutWatch {
  let frame = 0;
  let isScrolling = false;
  let resting: ReturnType<typeof setTimeout> | undefined;
  const options = { signal, capture: true, passive: true };
  /** A table's rows can start hundreds of animations in one frame, and one tells as much as all. */
  const unheard: [root: EventTarget, type: string][] = [];
  // A new observer of size is called once, after layout, when reading positions costs least.
  const laidOut = new ResizeObserver(() => {
    const scrolled = isScrolling;
    laidOut.disconnect();
    frame = 0;
    isScrolling = false;
    for (const [root, type] of unheard.splice(0)) listen(root, type);
    host.onFrame(scrolled);
  });
  const mutations = new MutationObserver((records) => {
    if (records.some((record) => isOfPage(record) || record.removedNodes[0])) changed();
  });

  function nextFrame(): void {
    // Observing from within the page's own observer of size would raise an error on the page.
    if (!signal.aborted)
      frame ||= requestAnimationFrame(() => laidOut.observe(document.documentElement));
  }

  function recheck(): void {
    host.onChange();
    nextFrame();
  }

  function changed(): void {
    recheck();
    resting ??= setTimeout(() => {
      resting = undefined;
      host.onRest();
    }, REST_MS);
  }

  function listen(root: EventTarget, type: string): void {
    root.addEventListener(type, onEvent, { ...options, once: true });
  }

  function onEvent(this: EventTarget, { type }: Event): void {
    unheard.push([this, type]);
    // A menu that opens on hover covers IDs, but moves none.
    if (type === 'pointerover') return recheck();
    if (type === 'scroll') {
      isScrolling = true;
      clearTimeout(resting);
      resting = undefined;
    }
    changed();
  }

  addEventListener('resize', changed, options);
  document.fonts?.addEventListener('loadingdone', changed, options);
  matchMedia('(prefers-color-scheme:dark)').addEventListener('change', changed, options);
  onAbort(signal, () => {
    mutations.disconnect();
    laidOut.disconnect();
    cancelAnimationFrame(frame);
    clearTimeout(resting);
  });
  return {
    nextFrame,
    changed,
    watch(root) {
      mutations.observe(root, EVERYTHING);
      for (const type of EVENTS.split(' ')) listen(root, type);
    },
  };
}
