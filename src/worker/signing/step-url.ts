import { browser } from 'wxt/browser';
import type { CommandView } from '../../explain/steps/views';
import { holdText } from '../shortcuts/held-text';
import { reportUrl } from '../shortcuts/query';

/** The report of the package that a step calls, with the function open. Null for any other step. */
export function calledFunctionUrl(network: string, command?: CommandView): string | null {
  if (command?.kind !== 'MoveCall' || command.packageId === null) return null;
  const opened = new URLSearchParams({ function: `${command.module}::${command.function}` });
  return `${reportUrl({ network, text: command.packageId })}&${opened}`;
}

/** The report of a whole transaction, whose text can be too long for an address. */
export function transactionUrl(network: string, text: string): string {
  const search = new URLSearchParams({ network, held: holdText(text) });
  return `${browser.runtime.getURL('')}report.html?${search}`;
}
