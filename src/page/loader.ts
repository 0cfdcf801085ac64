import { browser } from 'wxt/browser';
import { startRecall } from './recall';

/**
 * Chrome compiles a content script anew on every page, but keeps the compiled code of a module that
 * one imports. That is a third of what badges cost a page.
 */
export function loadBadgeScript(): void {
  import(/* @vite-ignore */ browser.runtime.getURL('/badges.js')).catch(console.warn);
  startRecall();
}
