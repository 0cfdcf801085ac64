import axe from 'axe-core';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Page, PageScreenshotOptions } from 'playwright-core';

const FOLDER =
  process.env.SUI_PROVENANCE_SCREENSHOTS ?? join(tmpdir(), 'sui-provenance-screenshots');

async function inBothSchemes<T>(page: Page, look: (scheme: string) => Promise<T>): Promise<T[]> {
  const results: T[] = [];
  for (const colorScheme of ['dark', 'light'] as const) {
    await page.emulateMedia({ colorScheme });
    await page.evaluate(finishTransitions);
    results.push(await look(colorScheme));
  }
  return results;
}

// Colours that are halfway between two schemes would fail the contrast rule.
function finishTransitions() {
  for (const animation of document.getAnimations()) {
    if (animation instanceof CSSTransition) animation.finish();
  }
}

/** Saves `NAME-dark.png` and `NAME-light.png`, and gives their paths. */
export function screenshots(page: Page, name: string, options: PageScreenshotOptions = {}) {
  return inBothSchemes(page, async (scheme) => {
    const path = join(FOLDER, `${name}-${scheme}.png`);
    await page.screenshot({ animations: 'disabled', ...options, path });
    return path;
  });
}

/** Axe's serious and critical violations, in dark and in light, as lines for `toEqual([])`. */
export async function accessibilityViolations(page: Page, within = 'html'): Promise<string[]> {
  // Evaluated and not added as a script, which the extension's content security policy forbids.
  await page.evaluate(axe.source);
  const lines = await inBothSchemes(page, async (scheme) => {
    const { violations } = await page.evaluate((selector) => window.axe.run(selector), within);
    return violations
      .filter(({ impact }) => impact === 'serious' || impact === 'critical')
      .flatMap(({ id, nodes }) =>
        nodes.map((node) => `${scheme}: ${id} at ${node.target}: ${node.failureSummary}`),
      );
  });
  return lines.flat();
}
