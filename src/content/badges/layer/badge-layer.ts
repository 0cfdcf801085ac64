import { elementOf, LAYER_TAG } from '../dom-nodes';
import { isNearView, type Spot, type Spots } from '../scan/id-spots';
import { onAbort, repeatUntil } from '../until-abort';
import { placeBadges } from './place-badges';
import { isShown } from './visible-lines';
import { watchLayout } from './watch-layout';

/**
 * Holds every badge, after the body. The site's tree gains nothing, so its hydration, its copied
 * text and its layout stay as they were.
 */
export interface BadgeLayer {
  /** The badges of this spot are new, or say something else. */
  show(spot: Spot): void;
  /** Changes in a shadow root are heard only there. */
  watch(root: ShadowRoot): void;
}

const STYLE = 'all:initial;position:absolute;top:0;left:0;z-index:2147483646;';
/** A style sheet that a script edits fires nothing, so a few IDs are looked at this often. */
const LOOK_MS = 1000;
const LOOKED_AT = 10;

export function badgeLayer(spots: Spots, signal: AbortSignal): BadgeLayer {
  const unfitted = new WeakSet<Spot>();
  /** Since the page last changed. */
  const fitted = new Set<Spot>();
  const drawn = (): Spot[] => [...spots.byNode.values()].filter(({ badges }) => badges.size > 0);
  const layout = watchLayout({ onFrame, onChange: () => fitted.clear(), onRest }, signal);
  let layer: HTMLElement | undefined;
  let looks = '';

  function create(): HTMLElement {
    const made = document.createElement(LAYER_TAG);
    made.style.cssText = STYLE.replaceAll(';', '!important;');
    layout.watch(document);
    repeatUntil(signal, LOOK_MS, look);
    onAbort(signal, () => made.remove());
    return made;
  }

  /** An app that takes over the whole document can clear out what it does not know. */
  function attach({ badges }: Spot): void {
    layer ??= create();
    if (!layer.isConnected) document.documentElement.append(layer);
    for (const { host } of badges.values()) if (!host.isConnected) layer.append(host);
  }

  function onFrame(isScrolling: boolean): void {
    const all = drawn();
    all.forEach(attach);
    if (!layer || !all[0]) return;
    const origin = layer.getBoundingClientRect();
    // Read before anything is written, after which it would force a layout.
    if (looksChanged(all)) fitted.clear();
    const outcome = placeBadges({ spots: all, unfitted, fitted, origin, isScrolling });
    if (outcome === 'moved') layout.changed();
    if (outcome === 'unfinished') layout.nextFrame();
  }

  function onRest(): void {
    // What is out of view can wait, since a scroll counts as a change.
    const due = drawn().filter((spot) => !fitted.has(spot) && isNearView(spot, 0));
    for (const spot of due) unfitted.add(spot);
    if (due[0]) layout.nextFrame();
  }

  function look(): void {
    if (!document.hidden && looksChanged(drawn())) layout.changed();
  }

  function looksChanged(all: Spot[]): boolean {
    const before = looks;
    looks = looksNow(all);
    return looks !== before;
  }

  return {
    watch(root) {
      layout.watch(root);
      // A root that has just been attached can cover or move what was there.
      layout.changed();
    },
    show(spot) {
      if (signal.aborted) return;
      attach(spot);
      unfitted.add(spot);
      layout.nextFrame();
    },
  };
}

function looksNow(all: Spot[]): string {
  const elements = all.slice(0, LOOKED_AT).map(({ node }) => elementOf(node));
  return JSON.stringify(elements.map((it) => it && [it.getBoundingClientRect(), isShown(it)]));
}
