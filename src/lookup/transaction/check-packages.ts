import { Fault, InputError } from '../../base/errors';
import { isSystemPackage } from '../../sui/ids';
import type { Report } from '../../verify/report';
import type { Lookup } from '../lookup';
import { checkOfAnswer, givenUp } from '../package-status';
import { mayRecover, summaryOf, type Answer, type Summary } from '../summary';
import type { Dossier } from './dossier';

/** Gets the verdict of every package that a transaction turns out to use. */
export interface PackageChecker {
  /** By ID. One that could not be asked about has why instead. */
  reports: Map<string, Report | Fault | InputError>;
  /** Starts on those that are new, and settles once all that have been started have ended. */
  checkNew(): Promise<void>;
  /** Makes those that a fault kept back new again, and says if there were any. */
  forgetFaults(): boolean;
  /** Takes a verdict that was reached elsewhere. */
  hear(summary: Summary): void;
  /** Shows what is still being checked as not checked. It can still come. */
  giveUp(): void;
}

export function packageChecker(lookup: Lookup, dossier: Dossier): PackageChecker {
  const reports: PackageChecker['reports'] = new Map();
  const answers = new Map<string, Answer>();
  const started = new Map<string, Promise<void>>();

  function post(id: string, answer: Answer): void {
    answers.set(id, answer);
    dossier.inquiry.checks[id] = checkOfAnswer(answer);
    dossier.changed();
  }

  async function check(id: string, refresh: boolean): Promise<void> {
    const { report, checkedAt, stale } = await lookup.check(id, { refresh });
    const refreshing = stale && !refresh;
    reports.set(id, report);
    post(id, {
      state: 'package',
      summary: summaryOf(report, checkedAt),
      refreshing,
      ...(stale && { stale }),
    });
    if (refreshing) await check(id, true);
  }

  function fail(id: string, error: unknown): void {
    if (!(error instanceof Fault || error instanceof InputError)) throw error;
    reports.set(id, error);
    post(
      id,
      error instanceof Fault
        ? { state: 'unknown', reason: error.reason }
        : { state: 'not-package' },
    );
  }

  const isKeptBack = (answer: Answer): boolean =>
    mayRecover(answer) || (answer.state === 'package' && answer.stale === true);

  return {
    reports,
    async checkNew() {
      for (const { packageId: id } of dossier.explanation().mentions.packages) {
        if (started.has(id) || isSystemPackage(id)) continue;
        // A second try must not show the old verdict as being refreshed again.
        started.set(
          id,
          check(id, answers.has(id)).catch((error: unknown) => fail(id, error)),
        );
      }
      await Promise.all(started.values());
    },
    forgetFaults() {
      const ids = [...answers].flatMap(([id, answer]) => (isKeptBack(answer) ? [id] : []));
      for (const id of ids) started.delete(id);
      return ids.length > 0;
    },
    hear(summary) {
      const known = summary.network === lookup.network.name && answers.get(summary.packageId);
      if (known && summary.verdict !== 'unavailable')
        post(summary.packageId, { state: 'package', summary, refreshing: false });
    },
    giveUp() {
      for (const { packageId: id } of dossier.explanation().mentions.packages)
        if (!isSystemPackage(id)) post(id, givenUp(answers.get(id) ?? { state: 'waiting' }));
    },
  };
}
