import type { ButtonHTMLAttributes, ComponentChildren, VNode } from 'preact';
import { Icon, type IconName } from './icon';

interface Props extends Omit<ButtonHTMLAttributes<HTMLButtonElement>, 'class' | 'children'> {
  look?: 'plain' | 'primary' | 'quiet' | 'danger';
  compact?: boolean;
  icon?: IconName;
  /** Names a button that shows only its icon. */
  label?: string;
  /** Ignores clicks but, unlike `disabled`, keeps the keyboard's focus. */
  busy?: boolean;
  children?: ComponentChildren;
}

export function Button(props: Props): VNode {
  const { look = 'plain', compact, icon, label, busy, children, onClick, ...rest } = props;
  const classes = ['button', look, compact && 'compact', children === undefined && 'icon-only'];
  return (
    <button
      type="button"
      class={classes.filter(Boolean).join(' ')}
      aria-label={label}
      title={label}
      aria-disabled={busy || undefined}
      onClick={busy ? (event) => event.preventDefault() : onClick}
      {...rest}
    >
      {icon && <Icon name={icon} />}
      {children}
    </button>
  );
}
