import type { VNode } from 'preact';
import { inertText } from '../../base/inert-text';
import type { CodeProof } from '../../verify/report';
import { t } from '../report-parts/text';

interface Props {
  code: CodeProof;
  fromFile?: boolean | undefined;
}

/** Functions, changes and rebuilds are all read from the code, and are worth what it is. */
export function CodeProofNote({ code: { status, detail }, fromFile }: Props): VNode {
  const key = status === 'unproved' && fromFile ? 'unproved_file' : status;
  return (
    <p class="muted small" data-code={status}>
      <span class={status === 'proved' ? 'tag' : 'tag warn'}>{t(`code_${key}`)}</span>{' '}
      {status === 'unproved' && inertText(detail)}
    </p>
  );
}
