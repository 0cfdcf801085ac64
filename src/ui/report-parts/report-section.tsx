import type { ComponentChildren, VNode } from 'preact';
import { useContext } from 'preact/hooks';
import { Fold } from '../kit/fold';
import { Section } from '../kit/section';
import type { Async } from '../kit/use-async';
import { SurfaceContext } from '../navigation/surface';
import { t } from './text';

interface Props {
  title: string;
  /** The answer in a few words, which is all that shows while the section is folded. */
  gist?: string;
  hint?: string;
  /** Folded on the full page too, where it would only be noise. */
  minor?: boolean;
  children: ComponentChildren;
}

/** A card on the full page, and a row that unfolds in the popup. */
export function ReportSection({ title, gist, hint, minor, children }: Props): VNode {
  const { compact } = useContext(SurfaceContext);
  const aside = gist && <span class="gist">{gist}</span>;
  if (!compact && !minor) {
    return (
      <Section title={title} aside={aside} hint={hint}>
        {children}
      </Section>
    );
  }
  const summary = (
    <>
      <h2>{title}</h2>
      {aside}
    </>
  );
  return (
    <section class="section folded" aria-label={title}>
      <Fold summary={summary}>
        {hint && <p class="muted small">{hint}</p>}
        {children}
      </Fold>
    </section>
  );
}

export function gistOf<Value>(result: Async<Value>, describe: (value: Value) => string): string {
  if (result.state === 'ready') return describe(result.value);
  return t(result.state === 'loading' ? 'gist_loading' : 'gist_failed');
}
