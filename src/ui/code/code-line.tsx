import type { ComponentChild, VNode } from 'preact';
import type { ModuleCode } from '../../decompile/decompile-module';
import type { Callee } from '../../decompile/syntax';
import { fullName } from '../../sui/values/move-type';
import { linkedPackage, type Bytecode } from './bytecode';
import { FunctionLink, type FunctionName } from './function-link';
import { tokensOf } from './tokens';
import './code.css';

/** The module that a line is from. */
export interface Origin {
  bytecode: Bytecode;
  code: ModuleCode;
  /** Shows another function of the same package in place. */
  open?: (target: FunctionName) => void;
}

/** The text of one line, coloured, with each call a link to the function that runs. */
export function CodeLine({ text, origin }: { text: string; origin: Origin }): VNode {
  const indent = text.search(/\S|$/);
  return (
    <span class="code-text" style={{ '--indent': `${indent + 2}ch` }}>
      {tokensOf(text, origin.code.callees).map(({ text, kind, callee }) =>
        callee ? (
          call(text, callee, origin)
        ) : kind ? (
          <span class={`move-${kind}`}>{text}</span>
        ) : (
          text
        ),
      )}
    </span>
  );
}

function call(text: string, callee: Callee, { bytecode, code, open }: Origin): ComponentChild {
  const { module, name } = callee;
  const isOwn = callee.package === code.address;
  const packageId = isOwn ? bytecode.packageId : linkedPackage(bytecode, callee.package);
  const inPlace = isOwn && open ? () => open({ module, name }) : undefined;
  const look = { class: 'move-call', title: fullName(callee) };
  if (packageId) {
    const to = { network: bytecode.network, packageId, module, name };
    return (
      <FunctionLink to={to} open={inPlace} {...look}>
        {text}
      </FunctionLink>
    );
  }
  return inPlace ? (
    <button type="button" onClick={inPlace} {...look}>
      {text}
    </button>
  ) : (
    <span title={look.title}>{text}</span>
  );
}
