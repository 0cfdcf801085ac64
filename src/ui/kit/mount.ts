import { Fragment, h, render, type VNode } from 'preact';
import { SecretWarning } from './secret-warning';
import { t } from './text';
import '../theme.css';

/** Draws a page into its `<div id="app">`, with the theme and the guard against secrets. */
export function mount(page: VNode): void {
  const root = document.getElementById('app');
  if (!root) throw new Error('The page has no #app element.');
  document.documentElement.lang = t('language');
  render(h(Fragment, null, h(SecretWarning, null), page), root);
}
