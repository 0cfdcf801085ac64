import type { VNode } from 'preact';
import { useCallback } from 'preact/hooks';
import type { ModulesView } from '../../lookup/facts/views';
import { argumentPackages } from '../../lookup/objects/member-checks';
import { kindOfMember, memberText, type Member } from '../../lookup/query/member';
import type { PackageRef } from '../../lookup/views';
import { askFacts } from '../../protocol/facts';
import { Failure } from '../kit/await';
import { Notice } from '../kit/notice';
import { useAsync } from '../kit/use-async';
import { PackageReport } from '../report/package-report';
import { t } from '../values/text';
import { OriginList } from './origin';

/** The report of a package that was named with a module or function, under what it leaves out. */
export function MemberReport({ member, ...target }: PackageRef & { member: Member }): VNode {
  const { network, packageId } = target;
  const modules = useAsync(
    useCallback(() => askFacts('modules', { network, packageId }), [network, packageId]),
  );
  const parts = argumentPackages(packageId, member);
  const words = { member: memberText(member) };
  return (
    <>
      {modules.state === 'ready' && lacks(modules.value, member) && (
        <Notice tone="warn" title={t(`no_such_${kindOfMember(member)}`)}>
          {t('no_such_member', words)}
        </Notice>
      )}
      {modules.state === 'failed' && modules.error.name !== 'InputError' && (
        <Failure title={t('member_unknown', words)} {...modules} />
      )}
      {parts.length > 0 && (
        <>
          <Notice tone="warn">{t('arguments_not_covered', words)}</Notice>
          <OriginList network={network} parts={parts} title={t('argument_packages')} />
        </>
      )}
      <PackageReport {...target} />
    </>
  );
}

function lacks({ modules }: ModulesView, { module, name }: Member): boolean {
  const found = modules.find((each) => each.name === module);
  if (!found) return true;
  return name !== null && found.problem === null && !found.functions.some((f) => f.name === name);
}
