import type { VNode } from 'preact';
import { useCallback } from 'preact/hooks';
import { plural } from '../../base/translator';
import { askFacts } from '../../protocol/facts';
import { commaList } from '../../wording/phrases';
import { Await } from '../kit/await';
import { lazy } from '../kit/lazy';
import { useRebuildMark } from '../rebuild/use-rebuild-mark';
import { gistOf, ReportSection } from '../report-parts/report-section';
import type { SectionProps } from '../report-parts/section-props';
import { t } from './text';
import { useFact } from './use-fact';

const NamedModules = lazy(async () => (await import('./named-modules')).NamedModules);

export function Modules({ target, view }: SectionProps): VNode {
  const result = useFact(
    useCallback(() => askFacts('modules', target), [target]),
    view,
  );
  const rebuilt = useRebuildMark(target)?.report ?? null;
  const gist = gistOf(result, ({ modules }) => {
    const functions = modules.flatMap((module) => module.functions).length;
    return commaList([
      t(`modules_${plural(modules.length)}`, { count: modules.length }),
      t(`functions_${plural(functions)}`, { count: functions }),
    ]);
  });
  return (
    <ReportSection title={t('code')} gist={gist}>
      <Await result={result} loading={t('code_loading')} failure={t('code_failed')}>
        {(code) => <NamedModules target={target} code={code} rebuilt={rebuilt} />}
      </Await>
    </ReportSection>
  );
}
