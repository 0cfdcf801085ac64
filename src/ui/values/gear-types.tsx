import type { VNode } from 'preact';
import type { EntryPoint, GearType } from '../../metadata/decoded';
import { LongText } from './long-text';
import { oneLine } from './one-line';
import { t } from './text';

/** What a Gear program takes and gives at each entry point, and the types that those name. */
export function GearTypes(props: { entryPoints: EntryPoint[]; types: GearType[] }): VNode {
  const cell = (type: string | null): VNode => (
    <td>{type === null ? <span class="muted">{t('none')}</span> : <code>{oneLine(type)}</code>}</td>
  );
  return (
    <>
      <table class="entry-points">
        <thead>
          <tr>
            <th scope="col">{t('entry_point')}</th>
            <th scope="col">{t('takes')}</th>
            <th scope="col">{t('gives')}</th>
          </tr>
        </thead>
        <tbody>
          {props.entryPoints.map(({ name, input, output }) => (
            <tr key={name}>
              <th scope="row">
                <code>{name}</code>
              </th>
              {cell(input)}
              {cell(output)}
            </tr>
          ))}
        </tbody>
      </table>
      {props.types.length > 0 && (
        <LongText code text={props.types.map(({ definition }) => definition).join('\n')} />
      )}
    </>
  );
}
