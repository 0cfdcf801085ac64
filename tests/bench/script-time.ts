import type { Page } from 'playwright-core';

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
 * layout that the script forces. It is the thread's own time, which a busy machine does not inflate.
 */
export async function scriptTimes(page: Page, act: () => Promise<unknown>): Promise<number[]> {
  const session = await page.context().newCDPSession(page);
  const events = [];
  session.on('Tracing.dataCollected', ({ value }) => value.forEach((event) => events.push(event)));
  await session.send('Tracing.start', {
    traceConfig: { includedCategories: CATEGORIES, excludedCategories: ['*'] },
  });
  await act();
  const ended = new Promise((resolve) => session.once('Tracing.tracingComplete', resolve));
  await session.send('Tracing.end');
  await ended;
  const { frameTree } = await session.send('Page.getFrameTree');
  await session.detach();

  const main = events.findLast(
    ({ name, args }) => SCRIPT.test(name) && args.data?.frame === frameTree.frame.id,
  );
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
