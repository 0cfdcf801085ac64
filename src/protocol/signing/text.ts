import catalogue from '../../../locales/en/wallet.json';
import { translator } from '../../base/translator';

export const t = translator(catalogue);

export function timeText({ at }: { at: number }): string {
  return new Date(at).toLocaleTimeString();
}
