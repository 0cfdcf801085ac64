import { repeatUntil } from '../until-abort';
import { linksAndHosts } from './walk-tree';

const LOOK_MS = 2000;
const ELEMENTS_AT_A_TIME = 4000;

/**
 * An element can gain a shadow root long after it was read, as when its definition arrives, and
 * nothing announces that. So the page's elements are looked at in turn. Gives the taker of roots
 * that are known.
 */
export function watchForShadowRoots(
  onFound: (host: Element) => void,
  signal: AbortSignal,
): (root: ShadowRoot) => void {
  const known = new Set<ShadowRoot>();
  let left: Element[] = [];

  repeatUntil(signal, LOOK_MS, () => {
    if (document.hidden) return;
    for (const root of known) if (!root.isConnected) known.delete(root);
    if (!left[0]) left = [document.body, ...known].flatMap(linksAndHosts);
    for (const element of left.splice(-ELEMENTS_AT_A_TIME)) {
      const root = element.shadowRoot;
      if (!root || known.has(root)) continue;
      known.add(root);
      onFound(element);
    }
  });
  return (root) => void known.add(root);
}
