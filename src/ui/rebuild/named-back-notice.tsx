import type { VNode } from 'preact';
import { useCallback } from 'preact/hooks';
import { inertText } from '../../base/inert-text';
import type { PackageRef } from '../../lookup/views';
import { askRebuild } from '../../protocol/rebuild';
import { Await } from '../kit/await';
import { Button } from '../kit/button';
import { Notice } from '../kit/notice';
import { useAsync } from '../kit/use-async';
import { t } from './text';

/** Never green: a repository's word for an ID is no proof of its source. */
export function NamedBackNotice({ target }: { target: PackageRef }): VNode {
  const { network, packageId, name } = target;
  const result = useAsync(
    useCallback(
      () => askRebuild('namedBack', { network, packageId, name }),
      [network, packageId, name],
    ),
  );
  return (
    <Await result={result} loading={t('named_asking')} failure={t('named_unknown')}>
      {(found) => {
        if (!found) return null;
        if (found.status === 'unknown') {
          const again = (
            <Button compact onClick={result.retry}>
              {t('named_again')}
            </Button>
          );
          return (
            <Notice tone="plain" icon="question" title={t('named_unknown')} action={again}>
              {inertText(found.detail)}
            </Notice>
          );
        }
        const key = found.status === 'named' ? 'named_named' : 'named_not_named';
        return (
          <Notice tone={found.status === 'named' ? 'info' : 'plain'} title={t(key)}>
            {found.status === 'named' && inertText(found.detail)} {t(`${key}_note`)}
          </Notice>
        );
      }}
    </Await>
  );
}
