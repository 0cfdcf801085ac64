import { Fault } from '../../base/errors';
import type { Network } from '../../sites/network';
import { isSystemPackage } from '../../sui/ids';
import { parseName } from '../../sui/names';
import { SYSTEM } from '../../verify/checks/claim';
import { stoppedReport } from '../../verify/run';
import type { Loaders } from '../batch-loaders';
import type { Lookup } from '../lookup';
import type { NameTargets } from '../names/name-targets';
import { isFinal, summaryOf, type Answer } from '../summary';
import { createPendingLookups } from './pending-lookups';
import type { VerdictCache, Finding } from './verdict-cache';

interface AnswersOptions {
  network: Network;
  checks: VerdictCache;
  names: NameTargets;
  loaders: Loaders;
}

const WAITING: Answer = { state: 'waiting' };
const NOT_PACKAGE: Answer = { state: 'not-package' };

function answerOf(finding: Finding, refreshing = false): Answer {
  if (finding.kind !== 'package') return NOT_PACKAGE;
  return { state: 'package', summary: summaryOf(finding.report, finding.checkedAt), refreshing };
}

function oldAnswerOf(finding: Finding, refreshing: boolean): Answer {
  const answer = answerOf(finding, refreshing);
  return answer.state === 'package' ? { ...answer, stale: true } : answer;
}

/**
 * Answers for badges and lists. Callers poll, so nothing about them is kept here, and a worker
 * that was stopped takes the work up again at their next call.
 */
export function createPolledVerdicts({
  network,
  checks,
  names,
  loaders,
}: AnswersOptions): Lookup['answers'] {
  const pending = createPendingLookups();
  const isName = (target: string): boolean => !target.startsWith('0x') || target.includes('/');
  const root = { kind: network.trustedRoot === null ? 'public' : 'custom' } as const;

  async function lookUpPackage(
    id: string,
    old: Finding | undefined,
    name?: string,
  ): Promise<Answer> {
    const finding = await checks.live(id, { name });
    // What we knew, with its age, says more than "could not check".
    return finding.fault && old?.kind === 'package' ? oldAnswerOf(old, false) : answerOf(finding);
  }

  async function lookUpId(
    id: string,
    old: Finding | undefined,
    post: (answer: Answer) => void,
  ): Promise<Answer> {
    if (old?.kind !== 'package') {
      const kind = await loaders.kind(id);
      if (kind !== 'package') return answerOf(await checks.keepOther(id, kind));
      post({ state: 'pending', packageId: id });
      const stop = checks.onSearch(id, (known) => post({ state: 'pending', packageId: id, known }));
      return lookUpPackage(id, old).finally(stop);
    }
    return lookUpPackage(id, old);
  }

  async function lookUpName(target: string, post: (answer: Answer) => void): Promise<Answer> {
    const { packageId } = (await names.cached([target]))[0] ?? (await names.live(target));
    if (packageId === null) return NOT_PACKAGE;
    const name = parseName(target)?.name;
    const [old] = await checks.cached([packageId], name);
    if (old && checks.isFresh(old)) return answerOf(old);
    post(old?.kind === 'package' ? oldAnswerOf(old, true) : { state: 'pending', packageId });
    return lookUpPackage(packageId, old, name);
  }

  async function cachedName(target: string): Promise<Finding | undefined> {
    const [known] = await names.cached([target]);
    if (!known) return undefined;
    if (known.packageId === null) return { kind: 'absent', checkedAt: known.checkedAt };
    return (await checks.cached([known.packageId], parseName(target)?.name))[0];
  }

  function answer(target: string, old: Finding | undefined): Answer {
    if (isSystemPackage(target)) {
      const report = stoppedReport({ network: network.name, packageId: target }, root, SYSTEM);
      return answerOf({ kind: 'package', report, checkedAt: Date.now() });
    }
    if (old && checks.isFresh(old)) return answerOf(old);
    const first = old?.kind === 'package' ? oldAnswerOf(old, true) : WAITING;
    return pending.start(target, first, async (post) => {
      try {
        return await (isName(target) ? lookUpName(target, post) : lookUpId(target, old, post));
      } catch (error) {
        if (!(error instanceof Fault)) console.error(error);
        return { state: 'unknown', reason: error instanceof Fault ? error.reason : 'unsupported' };
      }
    });
  }

  return async (targets, wait) => {
    const ids = targets.filter((target) => !isName(target));
    const [ofIds, ofNames] = await Promise.all([
      checks.cached(ids),
      Promise.all(targets.filter(isName).map(cachedName)),
    ]);
    const [nextOfId, nextOfName] = [ofIds.values(), ofNames.values()];
    const answers = targets.map((target) =>
      answer(target, (isName(target) ? nextOfName : nextOfId).next().value),
    );
    if (!wait || targets.length === 0 || answers.some(isFinal)) return answers;
    await pending.news(targets);
    return answers.map((before, index) => pending.read(targets[index] ?? '') ?? before);
  };
}
