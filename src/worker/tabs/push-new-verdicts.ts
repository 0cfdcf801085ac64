import { LIMITS } from '../../base/limits';
import type { Summary } from '../../lookup/summary';
import { notifyTab } from './notify';
import { forgetOlder } from './remember-summaries';
import { readTabs } from './tab-store';

const GATHER_MS = 500;

/**
 * When a check asked for elsewhere, say in the report, gives a new verdict, the tabs that show the
 * package ask again. Their asking can start a check too, so a fault or a repeat is not passed on.
 */
export function passOnSummaries(): (summary: Summary) => void {
  const passed = new Map<string, string>();
  let fresh: Summary[] = [];

  async function pass(): Promise<void> {
    const summaries = fresh;
    fresh = [];
    await forgetOlder(summaries);
    for (const [tabId, { network, targets, subject }] of await readTabs()) {
      const shown = new Set(targets.map((target) => target.split('/', 2).join('/')));
      // These stand for packages that the page need not show.
      const hasMore =
        subject?.kind === 'transaction' || (subject?.kind === 'id' && !shown.has(subject.text));
      const isShown = (summary: Summary): boolean =>
        summary.network === network &&
        (hasMore || shown.has(summary.packageId) || shown.has(summary.name ?? ''));
      if (summaries.some(isShown)) void notifyTab(tabId, 'sui-provenance:refresh');
    }
  }

  return (summary) => {
    const key = `${summary.network} ${summary.packageId}`;
    const finding = JSON.stringify({ ...summary, checkedAt: 0 });
    if (summary.verdict === 'unavailable' || passed.get(key) === finding) return;
    if (passed.size > LIMITS.idsOnPage * 2) passed.clear();
    passed.set(key, finding);
    if (fresh.push(summary) === 1) setTimeout(pass, GATHER_MS);
  };
}
