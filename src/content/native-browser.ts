/** Stands in for `wxt/browser` on pages. What they use of it is the same in Chrome and Firefox. */
export const browser: unknown = Reflect.get(globalThis, 'chrome');
