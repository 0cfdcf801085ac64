import page from '../../locales/en/page.json';
import { translator } from '../base/translator';

export const t = translator(page);
