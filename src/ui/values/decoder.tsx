import type { ComponentChildren, VNode } from 'preact';
import { useCallback, useRef, useState } from 'preact/hooks';
import { inertText } from '../../base/inert-text';
import { decodeBytes } from '../../metadata/decode';
import type { Decoded, Decoding, Format, Reading } from '../../metadata/decoded';
import { Await } from '../kit/await';
import { Field } from '../kit/field';
import { Notice } from '../kit/notice';
import { useAsync } from '../kit/use-async';
import { PickContext } from './chunk-row';
import { Content } from './content';
import { formatName } from './labels';
import { LongText } from './long-text';
import { t } from './text';

interface Props {
  bytes: Uint8Array;
  /** Stands above the result, and takes the place of the decoder's own problem if it gives one. */
  lead?(decoding: Decoding): ComponentChildren;
}

/** Bytes in their likeliest format, with the other formats and readings on offer. */
export function Decoder({ bytes, lead }: Props): VNode {
  const [as, setAs] = useState<Format>();
  const [readings, setReadings] = useState<ReadonlyMap<string, Reading>>(new Map());
  const [template, setTemplate] = useState('');
  const result = useAsync(
    useCallback(
      () => decodeBytes(bytes, { as, readings, formatString: template || undefined }),
      [bytes, as, readings, template],
    ),
  );
  // The last result stays while the next is made, so that controls keep their focus.
  const shown = useRef(result);
  if (result.state !== 'loading') shown.current = result;
  const pick = (path: string, reading: Reading): void =>
    setReadings((last) => new Map(last).set(path, reading));

  return (
    <Await result={shown.current} failure={t('decode_failed')}>
      {(decoding) => {
        const { decoded, formats, problem } = decoding;
        const container = containerOf(decoded);
        return (
          <div class="decoder stack" data-format={decoded.format}>
            {(!as && lead?.(decoding)) ||
              (problem && <Notice tone="warn">{inertText(problem)}</Notice>)}
            <label class="row small">
              <span class="muted">{t('read_as')}</span>
              <select
                value={decoded.format}
                onChange={({ currentTarget }) => setAs(formats[currentTarget.selectedIndex])}
              >
                {formats.map((format) => (
                  <option key={format} value={format}>
                    {formatName(format)}
                  </option>
                ))}
              </select>
            </label>
            <PickContext.Provider value={pick}>
              <Content content={decoded} depth={0} />
            </PickContext.Provider>
            {container && <p class="footnote">{t('guess_note')}</p>}
            {(container || (template && problem)) && (
              <Field label={t('format_string')} hint={t('format_hint')}>
                {(control) => (
                  <input
                    {...control}
                    spellcheck={false}
                    value={template}
                    onInput={({ currentTarget }) => setTemplate(currentTarget.value)}
                  />
                )}
              </Field>
            )}
            {container?.formatted != null && (
              <div class="formatted" role="status">
                <LongText text={container.formatted} />
              </div>
            )}
          </div>
        );
      }}
    </Await>
  );
}

function containerOf(decoded: Decoded): (Decoded & { format: 'suidouble' }) | null {
  if (decoded.format === 'suidouble-compressed') return containerOf(decoded.content);
  return decoded.format === 'suidouble' && !decoded.capsule ? decoded : null;
}
