import type { VNode } from 'preact';
import { askWatch, type WatchedPackage } from '../../protocol/watch';
import { packageTitle } from '../../verify/verdict-text';
import { Await } from '../kit/await';
import { Button } from '../kit/button';
import { Notice } from '../kit/notice';
import { Section } from '../kit/section';
import { useAction } from '../kit/use-action';
import { ListStatus } from '../packages/list-status';
import { PackageRow } from '../packages/package-row';
import { useAnswers } from '../packages/use-verdicts';
import { t } from './text';
import { useWatchList } from './use-watch-list';

/** With `hideEmpty` it draws nothing until something is watched. */
export function WatchList({ hideEmpty = false }: { hideEmpty?: boolean }): VNode | null {
  const list = useWatchList();
  const empty = list.state === 'ready' && list.value.length === 0;
  if (hideEmpty && (empty || list.state === 'loading')) return null;
  return (
    <Section title={t('list')}>
      {empty && <p class="muted">{t('list_empty')}</p>}
      <Await result={list} failure={t('list_failed')}>
        {(entries) =>
          [...Map.groupBy(entries, ({ network }) => network)].map(([network, group]) => (
            <OnNetwork key={network} network={network} entries={group} />
          ))
        }
      </Await>
    </Section>
  );
}

function OnNetwork({ network, entries }: { network: string; entries: WatchedPackage[] }): VNode {
  const answers = useAnswers(
    network,
    entries.map(({ packageId }) => packageId),
  );
  const unwatch = useAction((originalId: string) => askWatch('unwatch', { network, originalId }));
  return (
    <>
      <h3 class="muted small">{network}</h3>
      <ul class="plain-list ruled">
        {entries.map(({ originalId, packageId, name, changes }) => (
          <PackageRow
            key={originalId}
            network={network}
            target={packageId}
            name={name}
            answer={answers.of(packageId)}
            action={
              <Button
                look="quiet"
                compact
                icon="close"
                label={t('unwatch', { title: packageTitle(packageId, name) })}
                onClick={() => unwatch.run(originalId)}
              />
            }
          >
            {changes.length > 0 && <span class="tag warn">{t('changed_tag')}</span>}
          </PackageRow>
        ))}
      </ul>
      {unwatch.error && <Notice tone="warn">{unwatch.error}</Notice>}
      <ListStatus answers={answers} explain />
    </>
  );
}
