import { linksAndHosts } from './walk-tree';

const LOOK_MS = 1000;
const ELEMENTS_AT_A_TIME = 2000;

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
  let sweep = elements();

  function* elements(): Generator<Element> {
    yield* linksAndHosts(document.body);
    for (const root of known) {
      if (root.isConnected) yield* linksAndHosts(root);
      else known.delete(root);
    }
  }

  const timer = setInterval(() => {
    for (let count = 0; count < ELEMENTS_AT_A_TIME && !document.hidden; count++) {
      const { done, value } = sweep.next();
      if (done) return void (sweep = elements());
      const root: ShadowRoot | null = value.shadowRoot;
      if (!root || known.has(root)) continue;
      known.add(root);
      onFound(value);
    }
  }, LOOK_MS);
  signal.addEventListener('abort', () => clearInterval(timer));
  return (root) => void known.add(root);
}
