import type { Page } from 'playwright-core';

export const BADGE = 'sui-provenance-badge';

/** The first badge of a package; with a verdict, one that can be awaited until it shows that. */
export const badgeOf = (page: Page, id: string, verdict?: string) =>
  page
    .locator(`${BADGE}[data-package="${id}"]${verdict ? `[data-verdict="${verdict}"]` : ''}`)
    .first();

/** The verdict that the page shows for each package ID. */
export const verdictsOn = (page: Page): Promise<Record<string, string>> =>
  page
    .locator(BADGE)
    .evaluateAll((badges) =>
      Object.fromEntries(badges.map(({ dataset }) => [dataset.package, dataset.verdict])),
    );
