import type { ComponentChildren, VNode } from 'preact';
import { inertText } from '../../base/inert-text';
import { Button } from './button';
import { Notice } from './notice';
import { t } from './text';
import type { Async } from './use-async';

interface Props<Value> {
  result: Async<Value>;
  /** What is being waited for, as in "Reading the versions…". */
  loading?: string;
  /** What did not work, as in "The versions could not be read". */
  failure?: string;
  children: (value: Value) => ComponentChildren;
}

/** Shows a value once it is in; until then a wait, or the cause of the failure and a retry. */
export function Await<Value>({ result, loading, failure, children }: Props<Value>): VNode {
  if (result.state === 'ready') return <>{children(result.value)}</>;
  if (result.state === 'loading') return <Loading>{loading}</Loading>;
  return <Failure title={failure} error={result.error} retry={result.retry} />;
}

export function Loading({ children }: { children?: ComponentChildren }): VNode {
  return (
    <p class="loading" role="status">
      {children ?? t('loading')}
    </p>
  );
}

export function Failure(props: { title?: string; error: Error; retry(): void }): VNode {
  // The same input would be refused again.
  const action = props.error.name !== 'InputError' && (
    <Button compact onClick={props.retry}>
      {t('retry')}
    </Button>
  );
  return (
    <Notice tone="warn" title={props.title} action={action}>
      {inertText(props.error.message)}
    </Notice>
  );
}
