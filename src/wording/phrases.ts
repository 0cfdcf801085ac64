import type { ComponentChild } from 'preact';
import type catalogue from '../../locales/en/kit.json';
import { translator } from './translator';

const t = translator<typeof catalogue>('kit');

/** Fills the `{placeholders}` of a message with nodes, such as links. */
export function rich(message: string, parts: Record<string, ComponentChild>): ComponentChild[] {
  return message.split(/\{(\w+)\}/).map((piece, index) => (index % 2 ? parts[piece] : piece));
}

/** The ending of the message key that suits a count. */
export function plural(count: number): 'one' | 'other' {
  return new Intl.PluralRules(t('language')).select(count) === 'one' ? 'one' : 'other';
}

export function commaList(items: string[]): string {
  return new Intl.ListFormat(t('language'), { type: 'unit' }).format(items);
}
