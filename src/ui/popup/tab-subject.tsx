import type { VNode } from 'preact';
import { useCallback } from 'preact/hooks';
import { askLookup } from '../../protocol/lookup';
import { lazy } from '../kit/lazy';
import { useAsync } from '../kit/use-async';
import type { Query } from '../navigation/route';
import type { PanelProps } from './panel-props';

const TabTransaction = lazy(async () => (await import('./tab-transaction')).TabTransaction);
const TabObject = lazy(async () => (await import('../inspect/tab-object')).TabObject);
const TabType = lazy(async () => (await import('../inspect/tab-object')).TabType);

/** What the tab's URL is about, which the page itself may be hiding. */
export function TabSubject({ tab: { network, subject } }: PanelProps): VNode | null {
  if (network === null || subject === null) return null;
  if (subject.kind === 'transaction')
    return <TabTransaction network={network} digest={subject.text} />;
  if (subject.kind !== 'id' && subject.kind !== 'type') return null;
  return <ObjectOrType network={network} text={subject.text} />;
}

/** Draws nothing for a package, which the list of the page's packages already has. */
function ObjectOrType({ network, text }: Query): VNode | null {
  const resolved = useAsync(
    useCallback(() => askLookup('resolve', { network, text }), [network, text]),
  );
  const subject = resolved.state === 'ready' ? resolved.value : null;
  if (subject?.kind === 'object') return <TabObject {...subject} />;
  if (subject?.kind !== 'package' || subject.type === undefined) return null;
  return <TabType network={network} type={subject.type} />;
}
