import type { PageContents } from '../../protocol/page';
import { contentsOf, type Targets } from './page-targets';

const REPORT_MS = 300;

export interface Reporter {
  soon(): void;
  /** At once, unless the last report has only just gone. */
  now(): void;
  /** Makes the next report go out, whatever the last one said. */
  forget(): void;
}

/** Tells the worker, for the popup and the toolbar, when what the page shows has changed. */
export function reporter(
  view: Targets,
  send: (contents: PageContents) => Promise<unknown>,
  signal: AbortSignal,
): Reporter {
  let timer: ReturnType<typeof setTimeout> | undefined;
  let reported = '';
  let reportedAt = -REPORT_MS;

  function report(): void {
    clearTimeout(timer);
    timer = undefined;
    reportedAt = performance.now();
    const contents = contentsOf(view);
    const states = contents.targets.map((target) => {
      const answer = view.known.get(target)?.answer;
      return answer?.state === 'package' ? answer.summary.verdict : answer?.state;
    });
    const news = JSON.stringify([contents, states]);
    if (signal.aborted || news === reported) return;
    reported = news;
    send(contents).catch(() => (reported = ''));
  }

  const soon = (): void => void (timer ??= setTimeout(report, REPORT_MS));
  return {
    soon,
    now: () => (performance.now() - reportedAt < REPORT_MS ? soon() : report()),
    forget: () => void (reported = ''),
  };
}
