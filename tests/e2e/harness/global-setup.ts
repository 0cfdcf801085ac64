import { findBrowser } from '../../localnet/browser/find-browser';

/** Any install happens once, here, where no test's time limit runs. */
export function setup(): void {
  process.env.SUI_PROVENANCE_BROWSER = findBrowser();
}
