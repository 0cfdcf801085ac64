import { browser } from 'wxt/browser';
import { startRecall } from './recall';

/**
 * Chrome compiles a content script anew on every page, but keeps the compiled code of a module that
 * one imports.
 */
export function loadBadgeScript(): void {
  import(/* @vite-ignore */ browser.runtime.getURL('/badges.js')).catch(console.warn);
  startRecall();
}
