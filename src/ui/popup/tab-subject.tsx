import type { VNode } from 'preact';
import { lazy } from '../kit/lazy';
import type { PanelProps } from './home';

const TabTransaction = lazy(async () => (await import('./tab-transaction')).TabTransaction);

/** What the tab's URL is about, which the page itself may be hiding. */
export function TabSubject({ tab: { network, subject } }: PanelProps): VNode | null {
  if (network === null || subject === null) return null;
  if (subject.kind === 'transaction')
    return <TabTransaction network={network} digest={subject.text} />;
  return null;
}
