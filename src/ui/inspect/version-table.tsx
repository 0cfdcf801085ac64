import type { VNode } from 'preact';
import { plural } from '../../base/translator';
import type { VersionTable } from '../../lookup/objects/version-control';
import { Icon } from '../kit/icon';
import { ReportSection } from '../report-parts/report-section';
import { oneLine } from '../values/one-line';
import { t } from '../values/text';

const MAX_CELLS = 10_000;

/** Which functions a contract allows in each of its own versions. */
export function VersionSection({ table }: { table: VersionTable }): VNode {
  const { path, versions, functions } = table;
  const columns = Array.from({ length: versions }, (_, version) => version);
  const gist = t(`versions_${plural(versions)}`, { count: versions });
  const caption = t('versions_caption', { path: oneLine(path) });
  return (
    <ReportSection title={t('version_control')} gist={gist} hint={t('versions_hint')}>
      {versions * (functions.length + 1) > MAX_CELLS ? (
        <p class="muted">{t('versions_too_large')}</p>
      ) : (
        <div class="version-table" tabIndex={0} role="group" aria-label={caption}>
          <table>
            <caption class="footnote">{caption}</caption>
            <thead>
              <tr>
                <th scope="col">{t('function')}</th>
                {columns.map((version) => (
                  <th key={version} scope="col">
                    {t('version_column', { version })}
                  </th>
                ))}
              </tr>
            </thead>
            <tbody>
              {functions.map(({ name, allowedIn }) => (
                <tr key={name}>
                  <th scope="row">
                    <code>{oneLine(name) || '""'}</code>
                  </th>
                  {columns.map((version) => (
                    <Cell key={version} allowed={allowedIn.has(version)} />
                  ))}
                </tr>
              ))}
            </tbody>
          </table>
        </div>
      )}
    </ReportSection>
  );
}

function Cell({ allowed }: { allowed: boolean }): VNode {
  return (
    <td class={allowed ? 'allowed' : 'muted'}>
      <Icon name={allowed ? 'check' : 'dash'} />
      <span class="visually-hidden">{t(allowed ? 'allowed' : 'not_allowed')}</span>
    </td>
  );
}
