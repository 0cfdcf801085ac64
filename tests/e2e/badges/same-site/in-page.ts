// These run in the page, and share no code with the extension.

export function recordErrors() {
  globalThis.errors = [];
  addEventListener('error', ({ message }) => globalThis.errors.push(message));
  addEventListener('pageshow', ({ persisted }) => (globalThis.wasRestored = persisted));
}

/** All that the extension must leave as it was. */
export function siteAsItIs() {
  getSelection().selectAllChildren(document.documentElement);
  const copied = getSelection().toString().trim();
  getSelection().removeAllRanges();
  const { scrollWidth, scrollHeight } = document.documentElement;
  const elements = [...document.body.querySelectorAll('*')];
  return {
    errors: globalThis.errors,
    copied,
    typed: [...document.querySelectorAll('input')].map(({ value }) => value),
    size: [scrollWidth, scrollHeight],
    boxes: elements.map((element) => {
      const { x, y, width, height } = element.getBoundingClientRect();
      return [element.localName, ...[x, y, width, height].map(Math.round)].join(' ');
    }),
  };
}

/**
 * The packages whose badges can be seen, in order of ID, and what is wrong with them: text that one
 * hides, or an element with its `data-id` that it is not level with.
 */
export function badgesAsSeen() {
  const elements = [];
  const collect = (root) =>
    root.querySelectorAll('*').forEach((element) => {
      elements.push(element);
      if (element.shadowRoot) collect(element.shadowRoot);
    });
  collect(document.body);
  const lines = elements
    .flatMap((element) => [...element.childNodes, ...(element.shadowRoot?.childNodes ?? [])])
    .filter((node) => node.nodeType === Node.TEXT_NODE && node.data.trim())
    .flatMap((node) => {
      const range = new Range();
      range.selectNodeContents(node);
      return [...range.getClientRects()].map((box) => ({ node, box }));
    });
  const seen = [];
  const faults = [];
  for (const badge of document.querySelectorAll('sui-provenance-badge')) {
    const box = badge.getBoundingClientRect();
    const isInView = box.bottom > 0 && box.top < innerHeight && box.width > 0;
    if (!isInView || !badge.checkVisibility({ visibilityProperty: true })) continue;
    const { package: id, verdict } = badge.dataset;
    seen.push(verdict === 'pending' ? verdict : id);
    for (const { node, box: line } of lines) {
      const [left, right] = [Math.max(box.left, line.left), Math.min(box.right, line.right)];
      const [top, bottom] = [Math.max(box.top, line.top), Math.min(box.bottom, line.bottom)];
      if (right - left < 1 || bottom - top <= 2) continue;
      const there = node.getRootNode().elementsFromPoint((left + right) / 2, (top + bottom) / 2);
      const parent = node.parentElement ?? node.parentNode.host;
      if (there.includes(parent) && parent.checkVisibility({ opacityProperty: true }))
        faults.push(`${verdict} hides "${node.data}"`);
    }
    const marked = elements.filter((element) => element.dataset?.id?.includes(id));
    const isLevel = (element) => {
      const { top, bottom } = element.getBoundingClientRect();
      return box.top < bottom + 1 && box.bottom > top;
    };
    if (marked[0] && !marked.some(isLevel)) faults.push(`${verdict} has left its ID`);
  }
  return { seen: seen.sort(), faults };
}
