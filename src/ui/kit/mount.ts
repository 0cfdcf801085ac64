import { Fragment, h, render, type VNode } from 'preact';
import { LANGUAGE } from '../../base/translator';
import { SecretWarning } from './secret-warning';
import '../theme.css';

/** Draws a page into its `<div id="app">`, with the theme and the guard against secrets. */
export function mount(page: VNode): void {
  const root = document.getElementById('app');
  if (!root) throw new Error('The page has no #app element.');
  document.documentElement.lang = LANGUAGE;
  render(h(Fragment, null, h(SecretWarning, null), page), root);
}
