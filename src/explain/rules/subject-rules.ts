import { cutInert } from '../../base/inert-text';
import { shortId } from '../../sui/ids';
import { knownPackage } from '../../sui/known-packages';
import { imitatedCoin } from '../../sui/look-alikes/coins';
import { imitatedName } from '../../sui/look-alikes/names';
import type { Listed } from '../inquiry';
import { applyRules, type Imitation, type Match, type Remark, type Rule } from './rule';

export interface PackageSubject {
  packageId: string;
  originalId?: string | null | undefined;
  name?: string | null | undefined;
}

export interface CoinSubject {
  type: string;
  label?: { symbol: string; name: string } | null | undefined;
}

/** Everything on one screen that could be a look-alike, or on a block list. */
export interface Subjects {
  network: string;
  packages: PackageSubject[];
  coins: CoinSubject[];
}

export type Screened = Subjects & { listed: Listed[] };

const subjectText = (subject: string): string =>
  cutInert(subject.replace(/^0x[0-9a-f]{64}/, shortId), 80);

function imitation(about: Imitation): Match {
  const { kind, subject, claimed, real } = about;
  const values = {
    subject: subjectText(subject),
    claimed: cutInert(claimed, 80),
    title: real.title,
  };
  return { command: null, sentence: `look_alike_${kind}`, values, about };
}

/** The rules that need no transaction. A hit comes first, so that dust cannot push it out of view. */
export const SUBJECT_RULES: readonly Rule<Screened>[] = [
  {
    code: 'block-listed',
    level: 'warning',
    find: ({ listed }) =>
      listed.map((about) => {
        const date = new Date(about.fetchedAt).toJSON().slice(0, 10);
        const values = { subject: subjectText(about.subject), list: about.list, date };
        return { command: null, sentence: `listed_${about.kind}`, values, about };
      }),
  },
  {
    code: 'look-alike',
    level: 'warning',
    find: ({ network, packages, coins }) => [
      ...packages.flatMap(({ name, originalId }) => {
        // Only a package's cap can give it a name, so a well-known package's is its owner's.
        const target = name && !knownPackage(originalId ?? '') ? imitatedName(name) : null;
        if (!name || !target) return [];
        const real = { title: target, network: 'mainnet', target };
        return imitation({ kind: 'name', subject: name, claimed: name, real });
      }),
      ...coins.flatMap(({ type, label }) => {
        const { real: coin, claimed = '' } = imitatedCoin(network, type, label) ?? {};
        if (!coin) return [];
        const real = { title: coin.symbol, network: coin.network ?? network, target: coin.type };
        return imitation({ kind: 'coin', subject: type, claimed, real });
      }),
    ],
  },
];

/** The warnings of a package or a coin on its own. */
export function subjectWarnings(subjects: Subjects, listed: Listed[] = []): Remark[] {
  return applyRules(SUBJECT_RULES, 'warning', { ...subjects, listed });
}
