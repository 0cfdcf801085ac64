import type { VNode } from 'preact';
import { useCallback } from 'preact/hooks';
import { askFacts } from '../../extension/messages/facts-protocol';
import { Await } from '../kit/await';
import { lazy } from '../kit/lazy';
import { commaList, plural } from '../kit/phrases';
import { useKept } from '../rebuild/use-kept';
import { gistOf, ReportSection } from '../report/report-section';
import type { SectionProps } from '../report/sections';
import { t } from './text';
import { useFact } from './use-fact';

const NamedModules = lazy(async () => (await import('./named-modules')).NamedModules);

export function Modules({ target, view }: SectionProps): VNode {
  const result = useFact(
    useCallback(() => askFacts('modules', target), [target]),
    view,
  );
  const rebuilt = useKept(target)?.report ?? null;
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
        {(code) => <NamedModules code={code} rebuilt={rebuilt} />}
      </Await>
    </ReportSection>
  );
}
