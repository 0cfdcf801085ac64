import type { ComponentChildren, VNode } from 'preact';
import { Fault } from '../../base/errors';
import { inertText } from '../../base/inert-text';
import type { CodeDiff, DiffLine } from '../../decompile/diff-code';
import { hasChanges } from '../../decompile/hunks';
import { Await } from '../kit/await';
import { Fold } from '../kit/fold';
import { Notice } from '../kit/notice';
import { ConfirmBar, ConfirmTag } from './confirm-bar';
import { LineDiff } from './line-diff';
import { orFault } from './package-code';
import { t } from './text';
import type { Comparison } from './use-code-diff';

/** What the lines are, or why there are none yet. It stands once in a list of changes. */
export function ComparisonNote({ comparison }: { comparison: Comparison }): VNode {
  const { result, confirming, functions, kind } = comparison;
  return (
    <Await result={result} loading={t('loading')} failure={t('failed')}>
      {() => (
        <>
          {kind === 'rebuild' && <p class="muted small">{t('legend_rebuild')}</p>}
          <ConfirmBar confirming={confirming} functions={functions} />
        </>
      )}
    </Await>
  );
}

interface Props {
  comparison: Comparison;
  module: string;
}

/** A function that differs: `children` say how, and its lines follow. */
export function ChangedFunction(
  props: Props & { name: string; startOpen: boolean; children: ComponentChildren },
): VNode {
  const { comparison, module, name, startOpen, children } = props;
  const summary = (
    <>
      <span class="member">{children}</span>
      <ConfirmTag confirmation={comparison.confirming.confirmation} module={module} name={name} />
    </>
  );
  return (
    <li class="function-row" data-function={`${module}::${name}`}>
      <Fold summary={summary} startOpen={startOpen}>
        <Changes
          comparison={comparison}
          module={module}
          name={name}
          linesOf={(diff) => diff.lines(name)}
        />
      </Fold>
    </li>
  );
}

/** A call can keep its text and mean another package, so the `use` lines are part of a change. */
export function ChangedDeclarations({ comparison, module }: Props): VNode | null {
  const diff = comparison.result.state === 'ready' ? comparison.result.value.module(module) : null;
  if (!diff || diff instanceof Fault || !hasChanges(diff.declarations())) return null;
  return (
    <li class="function-row">
      <Fold summary={<span class="muted small">{t('declarations')}</span>}>
        <Changes
          comparison={comparison}
          module={module}
          name={module}
          linesOf={(it) => it.declarations()}
        />
      </Fold>
    </li>
  );
}

function Changes(
  props: Props & { name: string; linesOf(diff: CodeDiff): DiffLine[] },
): VNode | null {
  const { comparison, module, name, linesOf } = props;
  const { result, kind } = comparison;
  if (result.state !== 'ready') return null;
  const diff = result.value.module(module);
  const lines = diff instanceof Fault ? diff : orFault(() => linesOf(diff));
  if (diff instanceof Fault || lines instanceof Fault) {
    return (
      <Notice tone="warn" title={t('failed')}>
        {lines instanceof Fault && inertText(lines.message)}
      </Notice>
    );
  }
  const [old, next] = [diff.before ?? diff.after, diff.after ?? diff.before];
  if (!old || !next) return null;
  if (!hasChanges(lines)) return <p class="muted small">{t('same_behaviour')}</p>;
  const before = { bytecode: result.value.sides[0], code: old.code };
  const after = { bytecode: result.value.sides[1], code: next.code };
  return <LineDiff name={name} lines={lines} before={before} after={after} kind={kind} />;
}
