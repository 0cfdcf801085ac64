import { setTimeout as sleep } from 'node:timers/promises';
import { Fault, InputError } from '../../base/errors';
import type { Lookup } from '../../lookup/lookup';
import type { Query } from '../../lookup/query/read-subject';
import { resolveQuery, type Subject } from '../../lookup/query/resolve-query';
import type { Invocation } from '../arguments';
import { connect } from '../connect';
import { servicesDeadline } from '../deadline';
import { printError } from '../output';
import { showProgress } from '../progress';
import { verdictText } from '../report-lines';
import { compareExpectations, type Expectation } from './expectations';

const FIRST_PAUSE_MS = 1000;
const LONGEST_PAUSE_MS = 30_000;
const LONGEST_WAIT_SECONDS = 86_400;

/** The last try. Its lookup holds the report that ended the wait, and has time left for facts. */
export interface Attempt {
  lookup: Lookup;
  subject: Subject;
  signal: AbortSignal;
}

export function readSeconds(text: string): number {
  if (/^\d+$/.test(text.trim()) && Number(text) <= LONGEST_WAIT_SECONDS) return Number(text);
  throw new InputError(`--wait needs a whole number of seconds, up to a day, not "${text}".`);
}

/** Asks until the package is verified as expected or the time is over. Indexers lag a release. */
export async function waitForRelease(
  invocation: Invocation,
  query: Query,
  wanted: Expectation[],
  seconds: number,
): Promise<Attempt> {
  const end = Date.now() + seconds * 1000;
  for (let pause = FIRST_PAUSE_MS; ; pause = Math.min(2 * pause, LONGEST_PAUSE_MS)) {
    const signal = servicesDeadline();
    const lookup = await connect({ ...invocation, signal }, query.network);
    let obstacle: string | null;
    try {
      const subject = await resolveQuery(query, lookup);
      obstacle = await obstacleOf(lookup, subject, wanted);
      if (obstacle === null) return { lookup, subject, signal };
      if (Date.now() >= end) {
        printError(`Waited ${seconds} s: ${obstacle}.`);
        return { lookup, subject, signal };
      }
    } catch (error) {
      const mayPass = error instanceof InputError || error instanceof Fault;
      if (!mayPass || Date.now() >= end) throw error;
      obstacle = error.message;
    }
    const left = Math.max(0, end - Date.now());
    showProgress(`Waiting, ${Math.ceil(left / 1000)} s left: ${obstacle}`);
    await sleep(Math.min(pause, left));
  }
}

/** Null where there is nothing to wait for. */
async function obstacleOf(
  lookup: Lookup,
  subject: Subject,
  wanted: Expectation[],
): Promise<string | null> {
  if (subject.kind !== 'package') return null;
  const { report } = await lookup.check(subject.packageId, { name: subject.name, refresh: true });
  if (report.verdict === 'system') return null;
  if (report.verdict !== 'verified') return `the verdict is ${verdictText(report)}`;
  const miss = compareExpectations(report, wanted).find(({ met }) => !met);
  return miss ? `the ${miss.of} is ${miss.found}` : null;
}
