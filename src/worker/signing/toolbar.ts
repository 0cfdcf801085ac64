import { browser } from 'wxt/browser';
import type { PanelRequest } from '../../protocol/signing/messages';
import { markOf, needsAttention } from '../../protocol/signing/request-grade';
import { announcement } from '../../protocol/signing/request-wording';
import { t } from '../../protocol/signing/text';
import type { WorkerContext } from '../context';
import { notifyTab } from '../tabs/notify';
import { markToolbar } from '../tabs/toolbar';
import { panelRequest } from './panel-request';
import type { Requests } from './requests';

const LOOK_MS = 250;
/** A request this shortly before the newest is likely still open, so its failure keeps the mark. */
const TOGETHER_MS = 5000;

/** Only a failed package outranks a warning: a drain can be made of verified code alone. */
async function mark(tabId: number, request: PanelRequest): Promise<void> {
  const [grade, title] = [markOf(request), announcement(request)];
  if (grade === 'failed' || !needsAttention(request.summary.alerts))
    return markToolbar(tabId, grade, title);
  // These fail only when the tab has closed.
  await Promise.allSettled([
    browser.action.setBadgeText({ tabId, text: '!' }),
    browser.action.setBadgeBackgroundColor({ tabId, color: '#ffb224' }),
    browser.action.setBadgeTextColor({ tabId, color: '#2b1a00' }),
    browser.action.setTitle({ tabId, title }),
  ]);
}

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
      const open = together.filter(({ rejected }, at) => at === 0 || !rejected);
      const request =
        open.find((it) => it.answer.grade === 'failed') ??
        open.find((it) => needsAttention(it.summary.alerts)) ??
        open[0];
      if (!request) {
        await markToolbar(tabId, null, t('brand'));
        // The badges, if the page has any, get the toolbar back.
        return void notifyTab(tabId, 'sui-provenance:restart');
      }
      await mark(tabId, request);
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
