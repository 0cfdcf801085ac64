import type { ComponentChildren, VNode } from 'preact';

/** Labels and their values. A row with no value is left out. */
export function DetailsList({ rows }: { rows: [string, ComponentChildren][] }): VNode {
  return (
    <dl class="details-list">
      {rows.map(([label, value]) =>
        value ? (
          <div key={label}>
            <dt>{label}</dt>
            <dd>{value}</dd>
          </div>
        ) : null,
      )}
    </dl>
  );
}
