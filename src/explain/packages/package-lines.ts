import packagesCatalogue from '../../../locales/en/packages.json';
import catalogue from '../../../locales/en/transaction.json';
import { inertText } from '../../base/inert-text';
import { translator } from '../../base/translator';
import { isSystemPackage, shortId } from '../../sui/ids';
import { knownPackage } from '../../sui/known-packages';
import { isName } from '../../sui/transaction/targets';
import { GRADES, type Grade } from '../../verify/grade';
import { gradeOfStatus, type PackageStatus, type Role } from '../../verify/transaction-verdict';
import {
  packageTitle,
  repositoryLabel,
  verdictSentence,
  verdictText,
} from '../../verify/verdict-text';
import type { Chain } from '../chain/chain';
import type { Inquiry, PackageCheck } from '../inquiry';

const t = translator(catalogue);
const rowText = translator(packagesCatalogue);

/** One package of a transaction, in inert words. */
export interface PackageLine {
  /** A full ID, or an MVR name that is not resolved. */
  target: string;
  role: Role;
  title: string;
  version: string | null;
  /** What it counts for in the transaction's verdict. */
  grade: Grade;
  /** `unchecked`: nobody was asked. */
  state: Grade | 'not-package' | 'unchecked';
  label: string;
  notes: string[];
  /** Why it failed, or could not be checked. */
  cause: string | null;
}

const SYSTEM: PackageStatus = {
  state: 'checked',
  verdict: 'system',
  reason: null,
  publisher: null,
  age: 'fresh',
};

export function checkOf({ checks, parts, isLive }: Inquiry, target: string): PackageCheck {
  if (isSystemPackage(target)) return { status: SYSTEM };
  const known = isName(target) ? undefined : checks[target];
  const state = isName(target) ? parts[`code ${target}`] : undefined;
  if (known) return known;
  if (state && state !== 'reading')
    return {
      status: state.reason ? { state: 'unknown', reason: state.reason } : { state: 'not-package' },
    };
  return { status: isLive ? { state: 'pending' } : { state: 'unknown', reason: 'not-read' } };
}

export function originalIdIn(chain: Chain, inquiry: Inquiry, target: string): string {
  const known = checkOf(inquiry, target).originalId ?? chain.code.originalId(target);
  return known ?? knownPackage(target)?.originalId ?? target;
}

/** A well-known package goes by its title, then any other by its registry name, or else its ID. */
export function titleOf(chain: Chain, inquiry: Inquiry, target: string): string {
  if (isName(target)) return inertText(target);
  const known = knownPackage(originalIdIn(chain, inquiry, target));
  return known?.title ?? packageTitle(target, checkOf(inquiry, target).name ?? null);
}

/** Worst first. */
export function packageLines(
  chain: Chain,
  inquiry: Inquiry,
  used: { target: string; role: Role }[],
): PackageLine[] {
  const lines = used.map(({ target, role }): PackageLine => {
    const check = checkOf(inquiry, target);
    const { status, version = null } = check;
    const [grade, title] = [gradeOfStatus(status), titleOf(chain, inquiry, target)];
    const isUnchecked = status.state === 'unknown' && status.reason === 'not-read';
    const state = status.state === 'not-package' ? status.state : isUnchecked ? 'unchecked' : grade;
    const ownLabel = t(isUnchecked ? 'label_unchecked' : 'label_not_package');
    return {
      target,
      role,
      title,
      version: version === null ? null : rowText('version', { version }),
      grade,
      state,
      label: state === grade ? verdictText(`label_${grade}`) : ownLabel,
      notes: notesOf(target, role, title, check),
      cause: isUnchecked ? null : causeOf(status, grade, chain.evidence.network),
    };
  });
  return lines.sort((a, b) => GRADES.indexOf(a.grade) - GRADES.indexOf(b.grade));
}

function notesOf(target: string, role: Role, title: string, check: PackageCheck): string[] {
  const { status, name, version, latestVersion, repository, trustedRoot, checkedAt } = check;
  const isOld = status.state === 'checked' && status.age !== 'fresh';
  return [
    role !== 'called' && role !== 'dependency' && t(`role_${role}`),
    name && inertText(name) !== title && inertText(name),
    !isName(target) && title !== shortId(target) && shortId(target),
    version && (latestVersion ?? 0) > version && rowText('newer', { version: latestVersion ?? 0 }),
    repository && repositoryLabel(repository),
    repository && trustedRoot === 'custom' && rowText('custom_root'),
    isOld && checkedAt && t('last_checked', { date: new Date(checkedAt).toJSON().slice(0, 10) }),
  ].filter((note) => typeof note === 'string');
}

function causeOf(status: PackageStatus, grade: Grade, network: string): string | null {
  if (status.state === 'not-package') return t('not_package', { network: inertText(network) });
  if (status.state === 'pending' || (grade !== 'failed' && grade !== 'unavailable')) return null;
  const isOld = status.state === 'checked' && status.verdict !== grade;
  return isOld ? t('not_refreshed') : verdictSentence(grade, status.reason);
}
