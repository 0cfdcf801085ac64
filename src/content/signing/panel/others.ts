import { plural } from '../../../base/translator';
import type { PanelRequest } from '../../../protocol/signing/messages';
import { t, timeText } from '../../../protocol/signing/text';
import { details } from './details';
import { gist } from './gist';
import { fold, made, pill, type Actions, type Child, type Room } from './parts';

const ROOM: Room = { warnings: 6, lines: 4, prediction: 'whole' };

/** The requests after the first, behind one line. */
export function otherRequests(others: PanelRequest[], actions: Actions): Child {
  const [worst] = others;
  if (!worst) return null;
  const rows = others.map((request) =>
    fold(
      'earlier',
      `${request.key} fold`,
      [
        t(request.ending ? 'earlier' : 'also_open', { time: timeText(request) }),
        request.ending && made('span', 'tag muted', t(`label_${request.ending}`)),
        tagOf(request),
      ],
      made('p', 'muted small place', request.network ?? t('unknown_network')),
      ...gist(request, ROOM, actions),
      details(request, ROOM, actions),
    ),
  );
  if (rows.length === 1) return rows[0];
  const count = rows.length;
  return fold(
    'earlier',
    'others',
    [t(`others_${plural(count)}`, { count }), !worst.ending && tagOf(worst)],
    ...rows,
  );
}

function tagOf({ ending, mark }: PanelRequest): Child {
  if (ending === 'rejected') return null;
  if (mark === 'warned') return made('span', 'tag caution', t('label_warning'));
  return (mark === 'failed' || mark === 'unavailable') && pill(mark, t(`label_${mark}`));
}
