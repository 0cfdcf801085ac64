import type { VNode } from 'preact';
import type { PackageLine } from '../../explain/packages/package-lines';
import { tally } from '../../wording/tally';
import { CappedList } from '../kit/capped-list';
import { Section } from '../kit/section';
import { VerdictPill } from '../kit/verdict-pill';
import { QueryLink } from '../navigation/query-link';
import '../packages/packages.css';

interface Props {
  title: string;
  /** Null where there is no network to open a report on. */
  network: string | null;
  rows: PackageLine[];
}

/** Some of a transaction's packages, worst first. */
export function UsedPackages({ title: heading, network, rows }: Props): VNode {
  return (
    <Section title={heading} hint={rows.length > 1 && tally(rows.map(({ grade }) => grade))}>
      <CappedList class="ruled" items={rows} limit={10}>
        {({ target, title, version, grade, state, label, notes, cause }) => (
          <li key={target} class="package-row" data-package={target} data-verdict={grade}>
            <div class="package-row-head">
              <span class="row">
                {network === null ? (
                  <strong>{title}</strong>
                ) : (
                  <QueryLink class="package-row-link" network={network} text={target}>
                    {title}
                  </QueryLink>
                )}
                {version && <span class="muted">{version}</span>}
              </span>
              {state === grade ? <VerdictPill verdict={grade} /> : <span class="tag">{label}</span>}
            </div>
            <p class="package-notes">
              {notes.map((note) => (
                <span key={note}>{note}</span>
              ))}
              {cause && <span class={grade === 'failed' ? 'failure' : undefined}>{cause}</span>}
            </p>
          </li>
        )}
      </CappedList>
    </Section>
  );
}
