import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { Button } from '../kit/button';
import { CodeLine, type Origin } from './code-line';
import { t } from './text';

/** Drawn before "Show all" is pressed. */
export const MAX_LINES = 400;

interface Props {
  name: string;
  source: string;
  origin: Origin;
  /** Lines with any of these, in lower case, are marked. */
  words?: string[];
}

export function SourceText({ name, source, origin, words = [] }: Props): VNode {
  const [all, setAll] = useState(false);
  const lines = source.split('\n');
  const isFound = (line: string): boolean => words.some((it) => line.toLowerCase().includes(it));
  return (
    <div class="code" role="group" aria-label={t('source_of', { name })}>
      {(all ? lines : lines.slice(0, MAX_LINES)).map((text, at) => (
        <div key={at} class={isFound(text) ? 'code-line found' : 'code-line'}>
          <CodeLine text={text} origin={origin} />
        </div>
      ))}
      {!all && lines.length > MAX_LINES && (
        <Button compact onClick={() => setAll(true)}>
          {t('more_lines', { count: lines.length })}
        </Button>
      )}
    </div>
  );
}
