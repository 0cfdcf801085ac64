import { LANGUAGE } from '../base/translator';

export function commaList(items: string[]): string {
  return new Intl.ListFormat(LANGUAGE, { type: 'unit' }).format(items);
}
