import type { Caution } from '../../lookup/cautions/cautions';
import type { PanelSummary, RequestView } from '../../protocol/signing/messages';
import { alertsOf, cautionAlerts } from '../../wording/movements/alerts';
import type { Line } from '../../wording/movements/line';
import { outcomeLines } from '../../wording/movements/outcome-lines';
import { movementLines, noteLines, reachLines } from '../../wording/movements/summary-lines';
import { t } from '../../wording/movements/text';
import { voiceOf } from '../../wording/movements/voice';

const MOST_ASSETS = 4;
const MOST_LINES = 6;

/** A page can read its panel, so no cause of a fault is in it: one can name an endpoint. */
export function panelSummary(
  { transaction, network, previewing }: RequestView,
  cautions: Caution[],
): PanelSummary {
  const nothing = { alerts: cautionAlerts(cautions), lines: [], reach: [], preview: [] };
  if (!transaction) return { ...nothing, previewState: 'impossible' };
  const voice = voiceOf(transaction, t, MOST_ASSETS);
  const capped = (lines: Line[]): Line[] => {
    if (lines.length <= MOST_LINES) return lines;
    const count = String(lines.length - MOST_LINES + 1);
    return [...lines.slice(0, MOST_LINES - 1), voice.line('caution', 'more_lines', { count })];
  };
  const { preview } = transaction;
  const settled = preview && (preview.status === 'unavailable' ? 'failed' : 'shown');
  return {
    alerts: [...alertsOf(transaction), ...nothing.alerts],
    lines: [...capped(movementLines(transaction, voice)), ...noteLines(transaction, voice)],
    reach: capped(reachLines(transaction, voice)),
    preview: preview ? outcomeLines(transaction, preview, voice) : [],
    previewState: network === null ? 'impossible' : previewing ? 'running' : (settled ?? 'offered'),
  };
}
