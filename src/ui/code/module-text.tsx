import type { VNode } from 'preact';
import { useCallback } from 'preact/hooks';
import { declarationsSource } from '../../decompile/decompile-module';
import { Await } from '../kit/await';
import { useAsync } from '../kit/use-async';
import type { Reader } from './use-reader';
import { SourceText } from './source-text';
import { t } from './text';

interface Props {
  reader: Reader;
  module: string;
  /** Null for what comes before the functions. */
  name: string | null;
}

/** One function of a module, or its declarations. */
export function ModuleText({ reader: { load, open, words }, module, name }: Props): VNode {
  const result = useAsync(
    useCallback(async () => {
      const whole = await load();
      return { bytecode: whole.bytecode, code: whole.module(module) };
    }, [load, module]),
  );
  return (
    <Await result={result} loading={t('loading')} failure={t('failed')}>
      {({ bytecode, code }) => {
        const fun = code.functions.find((it) => it.name === name);
        const source = name === null ? declarationsSource(code) : (fun?.source ?? '');
        const origin = { bytecode, code, open };
        return <SourceText name={name ?? module} source={source} origin={origin} words={words} />;
      }}
    </Await>
  );
}
