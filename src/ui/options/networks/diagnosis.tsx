import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { browser } from 'wxt/browser';
import { diagnosisLines, type Diagnosis, type Finding } from '../../../lookup/doctor/finding';
import { Button } from '../../kit/button';
import { Fold } from '../../kit/fold';
import { Icon } from '../../kit/icon';
import { useAction } from '../../kit/use-action';
import { ErrorText } from '../error-text';
import { t } from '../text';

const ICONS = { holds: 'success', fails: 'error', note: 'info', skipped: 'dash' } as const;

/** What `sui-provenance doctor` prints, for one network. */
export function DiagnosisResult({ diagnosis }: { diagnosis: Diagnosis }): VNode {
  const [copied, setCopied] = useState(false);
  const copy = useAction(async () => {
    const { name, version } = browser.runtime.getManifest();
    const engine = /(?:Firefox|Chrome)\/\d+/.exec(navigator.userAgent)?.[0] ?? 'a browser';
    const lines = diagnosisLines(diagnosis, `${name} ${version} in ${engine}`);
    await navigator.clipboard.writeText(lines.join('\n'));
    setCopied(true);
  });
  const { findings } = diagnosis;
  const toTell = findings.filter(({ outcome }) => outcome === 'fails' || outcome === 'note');
  const rest = findings.filter((finding) => !toTell.includes(finding));
  const held = rest.filter(({ outcome }) => outcome === 'holds').length;
  return (
    <div class="diagnosis stack small">
      {toTell.length > 0 && <Findings findings={toTell} />}
      <Fold summary={t('doctor_rest', { held, skipped: rest.length - held })}>
        <Findings findings={rest} />
      </Fold>
      <div class="row">
        <Button compact icon={copied ? 'check' : 'copy'} onClick={() => copy.run()}>
          {t(copied ? 'doctor_copied' : 'doctor_copy')}
        </Button>
        <span class="muted">{t('doctor_private')}</span>
      </div>
      <ErrorText error={copy.error} />
    </div>
  );
}

function Findings({ findings }: { findings: Finding[] }): VNode {
  return (
    <ul class="plain-list findings">
      {findings.map(({ id, title, outcome, detail }) => (
        <li key={id} data-outcome={outcome}>
          <Icon name={ICONS[outcome]} />
          <span>
            <strong>{t(`doctor_${outcome}`)}</strong> {title}. <span class="muted">{detail}</span>
          </span>
        </li>
      ))}
    </ul>
  );
}
