import catalogue from '../../../locales/en/warnings.json';
import { translator } from '../../base/translator';
import type { Caution } from '../../lookup/cautions/cautions';
import type { Warning } from '../../movements/movements';
import { SENTENCE_OF } from '../../movements/warning-sentences';
import { cautionText } from '../power/caution-text';
import { say } from '../power/text';

const t = translator(catalogue);

/** One line in the box above a transaction's summary. It stands beside the verdict. */
export interface Alert {
  code: string;
  /** Inert. */
  text: string;
  /** What a look-alike imitates: a coin's type or a registry name. */
  real?: { target: string; label: string };
}

/** What the transaction itself gives cause to warn of, each sentence once. */
export function alertsOf({ warnings }: { warnings: Warning[] }): Alert[] {
  const all = warnings.map(({ code, values }) => ({ code, text: t(SENTENCE_OF[code], values) }));
  return [...new Map(all.map((alert) => [alert.text, alert])).values()];
}

const MOST_CAUTIONS = 5;

/** Look-alikes and hits on block lists. A hit comes first, so that dust cannot push it out of view. */
export function cautionAlerts(cautions: Caution[]): Alert[] {
  const isHit = ({ code }: Caution): number => Number(code === 'block-listed');
  const sorted = cautions.toSorted((a, b) => isHit(b) - isHit(a));
  const alerts = sorted.slice(0, MOST_CAUTIONS).map((caution) => ({
    code: caution.code,
    text: cautionText(caution, Date.now()),
    ...(caution.code === 'look-alike' && {
      real: { target: caution.real.target, label: say('look_alike_link', caution.real) },
    }),
  }));
  const next = sorted[MOST_CAUTIONS];
  const count = sorted.length - MOST_CAUTIONS;
  return next ? [...alerts, { code: next.code, text: say('more_cautions', { count }) }] : alerts;
}
