import messages from '../../../locales/en/rebuild.json';
import { translator } from '../../base/translator';

export const t = translator(messages);
