import type { VNode } from 'preact';
import type { Remark } from '../../explain/rules/rule';
import { Icon } from '../kit/icon';
import { RemarkLink } from '../power/cautions';
import { movementText } from './text';
import './movements.css';

export function WarningList({ warnings }: { warnings: Remark[] }): VNode | null {
  if (warnings.length === 0) return null;
  return (
    <ul class="alerts" aria-label={movementText('warnings')}>
      {warnings.map((warning) => (
        <li key={warning.detail} data-warning={warning.code}>
          <Icon name="warning" />
          <span>
            {warning.detail} <RemarkLink remark={warning} />
          </span>
        </li>
      ))}
    </ul>
  );
}
