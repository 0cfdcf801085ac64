import type catalogue from '../../../locales/en/power.json';

export type Key = keyof typeof catalogue;

/** Fills a message of the power catalogue. The terminal has its own, with no browser behind it. */
export type Say = (key: Key, values?: Record<string, string | number>) => string;

type Underscored<Text extends string> = Text extends `${infer Head}-${infer Tail}`
  ? `${Head}_${Underscored<Tail>}`
  : Text;

/** A browser's message keys cannot hold a hyphen. */
export function keyPart<Text extends string>(text: Text): Underscored<Text> {
  return text.replaceAll('-', '_') as Underscored<Text>;
}

export function pluralOf(say: Say, count: number): 'one' | 'other' {
  return new Intl.PluralRules(say('language')).select(count) === 'one' ? 'one' : 'other';
}
