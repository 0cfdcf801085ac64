import type { FunctionComponent } from 'preact';
import { Await } from './await';
import { t } from './text';
import { useAsync } from './use-async';

/** A component whose code is loaded when it is first drawn. */
export function lazy<Props extends object>(
  load: () => Promise<FunctionComponent<Props>>,
): FunctionComponent<Props> {
  return function Lazy(props) {
    return (
      <Await result={useAsync(load)} failure={t('part_failed')}>
        {(Loaded) => <Loaded {...props} />}
      </Await>
    );
  };
}
