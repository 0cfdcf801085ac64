import type { ComponentChildren, VNode } from 'preact';
import { Icon, type IconName } from './icon';

const ICONS = {
  plain: 'info',
  info: 'info',
  good: 'success',
  warn: 'warning',
  bad: 'error',
} as const;

interface Props {
  tone?: keyof typeof ICONS;
  icon?: IconName;
  title?: string;
  /** Buttons. */
  action?: ComponentChildren;
  children?: ComponentChildren;
}

export function Notice({ tone = 'info', icon, title, action, children }: Props): VNode {
  return (
    <div class={`notice ${tone}`} role={tone === 'bad' ? 'alert' : 'status'}>
      <Icon name={icon ?? ICONS[tone]} />
      <div class="notice-body">
        <div class="notice-text">
          {title && <strong class="notice-title">{title}</strong>}
          {children}
        </div>
        {action && <div class="row">{action}</div>}
      </div>
    </div>
  );
}
