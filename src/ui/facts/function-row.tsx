import type { VNode } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import { Signature } from './signature';
import { Fold } from '../kit/fold';
import { lazy } from '../kit/lazy';
import { LineLink } from '../rebuild/line-link';
import type { SourcedFunction } from '../rebuild/source-names';
import { ConfirmTag } from '../code/confirm-bar';
import { t } from '../code/text';
import type { Reader } from '../code/use-reader';

const ModuleText = lazy(async () => (await import('../code/module-text')).ModuleText);

interface Props {
  reader: Reader;
  module: string;
}

/** A signature that opens to the function's code. */
export function FunctionRow(props: Props & { of: SourcedFunction; startOpen: boolean }): VNode {
  const { reader, module, of: declared, startOpen } = props;
  const { name } = declared;
  const row = useRef<HTMLLIElement>(null);
  const focus = reader.focus?.module === module && reader.focus.name === name ? reader.focus : null;
  useEffect(() => {
    const summary = focus && row.current?.querySelector('summary');
    if (!summary) return;
    // The function's own fold, and that of its module.
    for (
      let at = summary.closest('details');
      at;
      at = at.parentElement?.closest('details') ?? null
    ) {
      at.open = true;
    }
    summary.focus({ preventScroll: true });
    summary.scrollIntoView({ block: 'start' });
  }, [focus]);

  const summary = (
    <>
      <Signature of={declared} />
      <ConfirmTag confirmation={reader.confirming.confirmation} module={module} name={name} />
    </>
  );
  return (
    <li ref={row} class="function-row" data-function={`${module}::${name}`}>
      <LineLink of={declared} />
      <Fold key={startOpen} summary={summary} startOpen={startOpen}>
        <ModuleText reader={reader} module={module} name={name} />
      </Fold>
    </li>
  );
}

export function DeclarationsRow({ reader, module }: Props): VNode {
  return (
    <li class="function-row">
      <Fold summary={<span class="muted small">{t('declarations')}</span>}>
        <ModuleText reader={reader} module={module} name={null} />
      </Fold>
    </li>
  );
}
