import type { VNode } from 'preact';
import type catalogue from '../../../locales/en/verdict.json';
import { translator } from '../../extension/i18n';
import type { Verdict } from '../../verify/report';

const t = translator<typeof catalogue>('verdict');

export function VerdictPill({ verdict }: { verdict: Verdict | 'pending' }): VNode {
  return (
    <span class="pill" data-verdict={verdict}>
      {t(`label_${verdict}`)}
    </span>
  );
}
