import { shortened } from '../stand-in';

/** A script to run in the page, and the packages whose badges can be seen after it. */
export type Step = [script: string, seen: string[]];

const CUT = 'overflow:hidden;text-overflow:ellipsis;white-space:nowrap';

/** Markup that real sites have, with `V` verified and `F` failed. */
export function pagesOf(
  V: string,
  F: string,
  account: string,
): Record<string, [string, ...Step[]]> {
  const link = (id, more = '') =>
    `<a href="/object/${id}" data-id="${id}" ${more}>${shortened(id)}</a>`;
  const halves = (id) => [id.slice(0, 30), id.slice(30)];
  const shadow = (name, html) =>
    `${name}.attachShadow({ mode: 'open' }).innerHTML = ${JSON.stringify(html)}`;
  return {
    'a command to copy': [
      `<pre>--package <span data-id="${V}">${V}</span> --module m\n--gas-budget 1000</pre>`,
      ['', [V]],
    ],
    'a grid, and cells that are cut with an ellipsis': [
      `<div style="display:grid;grid-template-columns:repeat(3,120px)"><b>Package</b><b>Calls</b><b>Age</b>${link(F)}<span>12</span><span>3 days</span></div>
      <table style="table-layout:fixed;width:300px"><tr><td style="${CUT}" data-id="${F}">${F}<td>12 calls</table>
      <ul style="width:160px"><li style="${CUT}" data-id="${F}">${F}</ul>`,
      ['', [F, F, F]],
    ],
    'text with no room around it': [
      `<p style="width:560px;line-height:1.2;font-family:monospace;word-break:break-all">From <a href="/address/${account}">${account}</a> by ${link(F)} to <a href="/address/${account}">${account}</a> and on</p>`,
      ['', [F]],
    ],
    'a hidden link after an account': [
      `<a href="/account/${account}">${account}</a> <a id="more" hidden data-id="${V}" href="/object/${V}">more</a><p>${link(F)}`,
      ['', [F]],
      ['more.hidden = false', [V, F]],
      ['more.style.visibility = "hidden"', [F]],
      ['more.style = ""', [V, F]],
      ['document.styleSheets[0].insertRule("#more { opacity: 0 }")', [F]],
    ],
    'a link to two coins': [`<a href="/swap/${V}::a::A/${F}::b::B">Swap</a>`, ['', [V, F]]],
    'IDs in pieces': [
      `<p data-id="${V}">${halves(V).join('<wbr>')}
      <p data-id="${F}">${F.slice(0, 9)}<mark>${F.slice(9, 14)}</mark>${F.slice(14)}
      <p data-id="${V} ${F}"><span id="head">${halves(V)[0]}</span><span id="tail">${halves(V)[1]}</span>`,
      ['', [V, V, F]],
      ['tail.firstChild.data = "gone"', [V, F]],
      [`[head.textContent, tail.textContent] = ${JSON.stringify(halves(F))}`, [V, F, F]],
    ],
    'shadow roots and slots': [
      `<div id="plain"></div><p><late-row id="late"></late-row><div id="slotted">${link(V, 'slot="id"')}${link(F, 'slot="none"')}</div>
      <script>${shadow('plain', link(F))};${shadow('slotted', 'Package <slot name="id"></slot>')}</script>`,
      ['', [V, F]],
      [
        `void customElements.define('late-row', class extends HTMLElement { constructor() { super(); ${shadow('this', link(V))} } })`,
        [V, V, F],
      ],
      ['plain.shadowRoot.firstChild.hidden = true', [V, V]],
    ],
    'a list that scrolls, under a header that stays': [
      `<header style="position:fixed;inset:0 0 auto;height:60px;background:#ddd;z-index:1"></header>
      <div id="list" style="margin-top:80px;height:60px;overflow:auto"><div style="height:200px">${link(V)}</div>${link(F)}</div><div style="height:2000px"></div>`,
      ['', [V]],
      ['list.scrollTop = 999', [F]],
      ['scrollTo(0, 100)', []],
      ['scrollTo(0, 0)', [F]],
      ['list.style.marginTop = "300px"', [F]],
    ],
    'dialogs, menus and folds': [
      `<p>${link(V)}</p><div id="menu" hidden style="position:absolute;top:0;left:0;width:300px;height:90px;background:#eee"></div>
      <div id="sheet"></div><dialog id="modal">${link(F)}</dialog><details id="fold" style="margin-top:90px"><summary>Calls</summary>${link(F)}</details>`,
      ['', [V]],
      ['menu.hidden = false', []],
      ['menu.hidden = true', [V]],
      [
        `void (${shadow('sheet', '<div style="position:fixed;inset:0;background:#0008"></div>')})`,
        [],
      ],
      ['sheet.hidden = true', [V]],
      ['modal.showModal()', [F]],
      ['modal.close(); fold.open = true', [V, F]],
      ['fold.open = false', [V]],
    ],
  };
}
