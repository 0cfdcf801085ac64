import catalogue from '../../../locales/en/warnings.json';
import { translator } from '../../base/translator';
import type { Listed } from '../inquiry';

export const say = translator(catalogue);

/** What a look-alike imitates. `subject` is a coin's type or a registry name, as `target` is. */
export interface Imitation {
  kind: 'coin' | 'name';
  subject: string;
  /** The text that looks like the real one's. It is a stranger's. */
  claimed: string;
  real: { title: string; network: string; target: string };
}

/** One place where a rule applies. */
export interface Match {
  /** Null for one about the whole transaction, or about a package. */
  command: number | null;
  sentence: keyof typeof catalogue;
  /** Inert. They fill the sentence. */
  values?: Record<string, string>;
  about?: Imitation | Listed;
}

export interface Rule<Situation, Code extends string = string> {
  code: Code;
  /** A notice deserves a line and no alarm. */
  level: 'warning' | 'notice';
  find(situation: Situation): Match[];
}

/** A warning or a notice. It stands beside the verdict, and does not change it. */
export type Remark = {
  code: string;
  command: number | null;
  /** One inert sentence, which stands on its own. */
  detail: string;
  values: Record<string, string>;
} & Partial<Omit<Imitation & Omit<Listed, 'kind'>, 'kind'>> & {
    kind?: (Imitation | Listed)['kind'];
  };

/** What the rules of one level find, in the order of the rules. A rule that throws is never a pass. */
export function applyRules<Situation>(
  rules: readonly Rule<Situation>[],
  level: Rule<Situation>['level'],
  situation: Situation,
  shared: Record<string, string> = {},
): Remark[] {
  const remarks = rules.flatMap(({ code, level: own, find }) =>
    (own === level ? find(situation) : []).map(({ command, sentence, values = {}, about }) => {
      return { code, command, detail: say(sentence, { ...shared, ...values }), values, ...about };
    }),
  );
  const seen = new Set<string>();
  return remarks.filter(({ detail }) => !seen.has(detail) && seen.add(detail));
}
