import type catalogue from '../../../locales/en/warnings.json';
import type { Warning } from '../../movements/movements';
import { SENTENCE_OF } from '../../movements/warning-sentences';
import { translator } from '../translator';

const t = translator<typeof catalogue>('warnings');

/** One line in the box above a transaction's summary. It stands beside the verdict. */
export interface Alert {
  code: string;
  /** Inert. */
  text: string;
}

/**
 * Everything that the panel, the toolbar and the popup warn of, each sentence once. A warning from
 * another source, such as a look-alike coin or a hit on a block list, joins the list here.
 */
export function alertsOf({ warnings }: { warnings: Warning[] }): Alert[] {
  const all = warnings.map(({ code, values }) => ({ code, text: t(SENTENCE_OF[code], values) }));
  return [...new Map(all.map((alert) => [alert.text, alert])).values()];
}
