import { browser } from 'wxt/browser';
import { preloadRemembered } from '../../protocol/remembered-summaries';

/** How long a page that is never idle can hold the script back. */
const BUSY_MS = 1000;

/** An app that has yet to show anything is busy building itself, and goes first. */
export function loadBadgeScript(): void {
  if (document.querySelector('a[href*="0x"]')) load();
  else requestIdleCallback(load, { timeout: BUSY_MS });
}

/**
 * Chrome compiles a content script anew on every page, but keeps the compiled code of a module that
 * one imports.
 */
function load(): void {
  import(/* @vite-ignore */ browser.runtime.getURL('/badges.js')).catch(console.warn);
  preloadRemembered();
}
