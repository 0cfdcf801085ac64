import { setTimeout as sleep } from 'node:timers/promises';
import type { CDPSession } from 'playwright-core';

const QUIET_MS = 1000;
const SCRIPT =
  /^(EvaluateScript|FunctionCall|RunMicrotasks|v8\.(compile|compileModule|evaluateModule))$/;
const CATEGORIES = [
  'devtools.timeline',
  'disabled-by-default-devtools.timeline',
  'v8.execute',
  'v8',
];

/**
 * Milliseconds of script in each main-thread task of the page while `act` runs, with any style or
 * layout that the script forces. It is the thread's own time, without its waits for a core.
 */
export async function scriptTimes(
  session: CDPSession,
  act: () => Promise<unknown>,
): Promise<number[]> {
  const events = [];
  const collect = ({ value }) => value.forEach((event) => events.push(event));
  session.on('Tracing.dataCollected', collect);
  await session.send('Tracing.start', {
    traceConfig: { includedCategories: CATEGORIES, excludedCategories: ['*'] },
  });
  await act();
  const ended = new Promise((resolve) => session.once('Tracing.tracingComplete', resolve));
  await session.send('Tracing.end');
  await ended;
  session.off('Tracing.dataCollected', collect);
  const { frameTree } = await session.send('Page.getFrameTree');

  const main = events.findLast(
    ({ name, args }) => SCRIPT.test(name) && args.data?.frame === frameTree.frame.id,
  );
  if (!main) throw new Error(`The trace holds no script of ${frameTree.frame.url}.`);
  const onMain = events
    .filter(({ pid, tid, ph }) => pid === main?.pid && tid === main?.tid && ph === 'X')
    .sort((a, b) => a.ts - b.ts || b.dur - a.dur);
  const tasks = [0];
  let scriptEnd = 0;
  for (const { name, ts, dur, tdur = 0 } of onMain) {
    if (ts < scriptEnd) continue;
    if (name === 'RunTask' && tasks.at(-1) > 0) tasks.push(0);
    if (!SCRIPT.test(name)) continue;
    tasks[tasks.length - 1] += tdur / 1000;
    scriptEnd = ts + dur;
  }
  return tasks;
}

/**
 * Waits until `count` elements match and no script has run for a while. It runs none itself, which
 * would be counted.
 */
export async function untilSettled(
  session: CDPSession,
  selector: string,
  count = 1,
): Promise<void> {
  await session.send('Performance.enable', { timeDomain: 'threadTicks' });
  let before = -1;
  for (const deadline = Date.now() + 120_000; Date.now() < deadline; await sleep(QUIET_MS)) {
    const { nodeId } = (await session.send('DOM.getDocument', { depth: 0 })).root;
    const { nodeIds } = await session.send('DOM.querySelectorAll', { nodeId, selector });
    const { metrics } = await session.send('Performance.getMetrics');
    const seconds = metrics.find(({ name }) => name === 'ScriptDuration').value;
    if (nodeIds.length >= count && seconds - before < 0.002) return;
    before = nodeIds.length >= count ? seconds : -1;
  }
  throw new Error(`The page did not settle with ${count} of ${selector} in two minutes.`);
}
