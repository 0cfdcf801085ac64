import { render, type VNode } from 'preact';
import { t } from './text';
import '../theme.css';

/** Draws a page into its `<div id="app">`, with the theme. */
export function mount(page: VNode): void {
  const root = document.getElementById('app');
  if (!root) throw new Error('The page has no #app element.');
  document.documentElement.lang = t('language');
  render(page, root);
}
