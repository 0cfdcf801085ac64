import type { ComponentChildren, VNode } from 'preact';
import { useCallback } from 'preact/hooks';
import { inertText } from '../../base/inert-text';
import { parseBytesText } from '../../metadata/bytes-text';
import { isPlain, type Decoding } from '../../metadata/decoded';
import { Await } from '../kit/await';
import { Notice } from '../kit/notice';
import { Section } from '../kit/section';
import { useAsync } from '../kit/use-async';
import { SubjectHeader } from '../report-parts/subject-header';
import { t as transactionText } from '../transaction/text';
import { Decoder } from '../values/decoder';
import { byteCount } from '../values/labels';
import { t } from '../values/text';

interface Props {
  network: string;
  input: string;
  notTransaction?: string;
}

/** Bytes that a person pasted. They are read here, and sent nowhere. */
export function BytesReport({ network, input, notTransaction }: Props): VNode {
  const typed = useAsync(useCallback(async () => parseBytesText(input), [input]));
  // Bytes that no decoder takes were more likely meant as a transaction than as anything else.
  const lead = ({ decoded, problem }: Decoding): ComponentChildren =>
    notTransaction !== undefined &&
    isPlain(decoded) && (
      <Notice tone="warn" title={transactionText('failed')}>
        {inertText(notTransaction)}
        {problem && <p>{t('nor_metadata', { problem: inertText(problem) })}</p>}
      </Notice>
    );
  return (
    <>
      <SubjectHeader title={t('bytes')} network={network} id={null} />
      <Await result={typed} failure={t('decode_failed')}>
        {({ bytes }) => (
          <Section
            title={t('contents')}
            aside={<span class="gist">{byteCount(bytes.length)}</span>}
          >
            <Decoder bytes={bytes} lead={lead} />
          </Section>
        )}
      </Await>
      <p class="footnote">{t('not_transaction')}</p>
    </>
  );
}
