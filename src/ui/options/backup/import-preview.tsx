import type { VNode } from 'preact';
import { useEffect, useId, useRef } from 'preact/hooks';
import { inertText } from '../../../base/inert-text';
import { SITES } from '../../../sites/explorer-urls';
import { changesTrust, type Difference } from '../../../storage/settings/differences';
import { Button } from '../../kit/button';
import { Notice } from '../../kit/notice';
import { VerdictPill } from '../../kit/verdict-pill';
import { durationText } from '../quantities';
import { t } from '../text';

interface Props {
  file: string;
  differences: Difference[];
  newlyWatched: number;
  apply(): void;
  cancel(): void;
}

export function ImportPreview({ file, differences, newlyWatched, apply, cancel }: Props): VNode {
  const id = useId();
  const heading = useRef<HTMLHeadingElement>(null);
  useEffect(() => heading.current?.focus(), []);
  const weighty = differences.filter(changesTrust);
  const rest = differences.filter((difference) => !changesTrust(difference));
  return (
    <div class="preview stack" role="group" aria-labelledby={id}>
      <h3 id={id} ref={heading} tabIndex={-1}>
        {t('import_title', { file: inertText(file) })}
      </h3>
      {weighty.length > 0 && (
        <Notice tone="warn" title={t('import_trust_title')}>
          <p>{t('import_trust')}</p>
          <ul>{weighty.map(line)}</ul>
        </Notice>
      )}
      <ul>
        <li>{t('import_replaces')}</li>
        {rest.map(line)}
        {newlyWatched > 0 && <li>{t('import_watched', { count: newlyWatched })}</li>}
      </ul>
      <div class="row">
        <Button look={weighty.length > 0 ? 'danger' : 'primary'} onClick={apply}>
          {t('import_apply')}
        </Button>
        <Button onClick={cancel}>{t('cancel')}</Button>
      </div>
    </div>
  );
}

function line(difference: Difference, index: number): VNode {
  return (
    <li key={index}>
      {inertText(t(`differs_${difference.kind}`, valuesOf(difference)))}{' '}
      {difference.kind === 'badge_off' && <VerdictPill verdict={difference.verdict} />}
    </li>
  );
}

function valuesOf(difference: Difference): Record<string, string> {
  if (difference.kind === 'cache') return { lifetime: durationText(difference.minutes) };
  if (difference.kind === 'site_off') {
    return { site: SITES.find(({ id }) => id === difference.site)?.title ?? difference.site };
  }
  // As parsed, so that a look-alike host shows as Punycode.
  return 'url' in difference ? { ...difference, url: new URL(difference.url).href } : difference;
}
