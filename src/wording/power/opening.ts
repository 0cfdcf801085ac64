import type { Failure } from '../../base/errors';
import { plural } from '../../base/translator';
import type { AuthorityView } from '../../lookup/authority/views';
import type { VersionsView } from '../../lookup/facts/views';
import { knownPackage } from '../../sui/known-packages';
import type { CodeProof, Verdict } from '../../verify/report';
import { ago, DAY } from '../age-text';
import { because } from './holder-notes';
import { say } from './text';
import { who } from './who';

export type Topic = 'age' | 'changes' | 'control' | 'code';

/** One of the plain lines that a report, the popup and a card open with. */
export interface OpeningLine {
  topic: Topic;
  text: string;
  /** `notable` is worth a second look, and is no accusation. */
  tone: 'plain' | 'notable' | 'unknown' | 'loading';
}

/** Null while it is being read. */
export type Reading<Value> = Value | Failure | null;

const NEW_MS = 7 * DAY;

function line<Value extends object>(
  topic: Topic,
  reading: Reading<Value>,
  word: (value: Value) => [string, OpeningLine['tone']],
): OpeningLine {
  if (reading === null) return { topic, text: say(`${topic}_loading`), tone: 'loading' };
  if ('problem' in reading) {
    return { topic, text: because(`${topic}_failed`, reading.problem), tone: 'unknown' };
  }
  const [text, tone] = word(reading);
  return { topic, text, tone };
}

export function historyLines(
  packageId: string,
  history: Reading<VersionsView>,
  now: number,
): OpeningLine[] {
  const age = line('age', history, ({ versions }) => {
    const time = versions[0]?.publishedAt ?? null;
    if (time === null) return [say('age_unknown'), 'unknown'];
    const isNew = now - time < NEW_MS;
    return [say(isNew ? 'age_new' : 'age', { age: ago(time, now) }), isNew ? 'notable' : 'plain'];
  });
  const changes = line('changes', history, ({ versions }) => {
    const [count, latest] = [versions.length - 1, versions.at(-1)];
    if (count === 0 || !latest) return [say('changes_none'), 'plain'];
    const time = latest.publishedAt;
    const last =
      time && say(count === 1 ? 'changes_when' : 'changes_last', { age: ago(time, now) });
    const text = say(`changes_${plural(count)}`, { count, last: last || '' });
    const own = versions.find((entry) => entry.packageId === packageId) ?? latest;
    const behind = own === latest ? '' : ` ${say('changes_behind', { version: own.version })}`;
    return [text + behind, time && now - time < NEW_MS ? 'notable' : 'plain'];
  });
  return [age, changes];
}

export function controlLine(authority: Reading<AuthorityView>): OpeningLine {
  return line('control', authority, ({ immutable, holder, policy }) => {
    if (immutable) return [say('control_nobody'), 'plain'];
    if (holder.kind === 'system') return [say('control_system'), 'plain'];
    if (holder.kind === 'unknown') return [say('control_unknown'), 'unknown'];
    const reach =
      policy === 'dependencies-only'
        ? 'dependencies'
        : policy === 'additive'
          ? policy
          : 'compatible';
    const text = say(`control_${reach}`, { who: who(holder) });
    return [text, holder.kind === 'shared' ? 'notable' : 'plain'];
  });
}

export function codeLine(code: Reading<Pick<CodeProof, 'status'>>): OpeningLine {
  const tones = { proved: 'plain', unproved: 'unknown', refuted: 'notable' } as const;
  return line('code', code, ({ status }) => [say(`code_${status}`), tones[status]]);
}

/** What a person can do about a package that nobody has vouched for. */
export function adviceLines(
  { verdict, originalId }: { verdict: Verdict; originalId: string | null },
  authority: Reading<AuthorityView>,
): string[] {
  if (verdict !== 'unregistered' && verdict !== 'registered') return [];
  const canChange = authority !== null && ('problem' in authority || !authority.immutable);
  return [
    ...(knownPackage(originalId ?? '') ? [] : [say('advice_compare')]),
    ...(canChange ? [say('advice_upgrade')] : []),
  ];
}
