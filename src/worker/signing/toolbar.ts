import { markOf } from '../../protocol/signing/request-grade';
import { headline } from '../../protocol/signing/request-wording';
import { t } from '../../protocol/signing/text';
import type { WorkerContext } from '../context';
import { notifyTab } from '../tabs/notify';
import { markToolbar } from '../tabs/toolbar';
import { panelRequest } from './panel-request';
import type { Requests } from './requests';

const LOOK_MS = 250;
/** A request this shortly before the newest is likely still open, so its failure keeps the mark. */
const TOGETHER_MS = 5000;

/** Gives a function that has the toolbar follow a tab's newest request until its verdicts are in. */
export function requestFollower(
  context: WorkerContext,
  requests: Requests,
): (tabId: number) => void {
  const latest = new Map<number, object>();

  async function follow(tabId: number, isCurrent: () => boolean): Promise<void> {
    while (isCurrent()) {
      const readings = await requests.ofTab(tabId);
      const since = (readings[0]?.view.at ?? 0) - TOGETHER_MS;
      const together = await Promise.all(
        readings.filter(({ view }) => view.at >= since).map((it) => panelRequest(context, it)),
      );
      if (!isCurrent()) return;
      const request = together.find((it) => it.answer.grade === 'failed') ?? together[0];
      if (!request) {
        await markToolbar(tabId, null, t('brand'));
        // The badges, if the page has any, get the toolbar back.
        return void notifyTab(tabId, 'sui-provenance:restart');
      }
      await markToolbar(tabId, markOf(request), t('toolbar', { headline: headline(request) }));
      if (together.every(({ settled }) => settled)) return;
      await new Promise((resume) => setTimeout(resume, LOOK_MS));
    }
  }

  return (tabId) => {
    const turn = {};
    const isCurrent = (): boolean => latest.get(tabId) === turn;
    latest.set(tabId, turn);
    follow(tabId, isCurrent)
      .catch(() => (isCurrent() ? markToolbar(tabId, 'unavailable', t('brand')) : undefined))
      .finally(() => isCurrent() && latest.delete(tabId));
  };
}
