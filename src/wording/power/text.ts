import catalogue from '../../../locales/en/power.json';
import { translator } from '../../base/translator';

export const say = translator(catalogue);

export type Key = keyof typeof catalogue;

type Underscored<Text extends string> = Text extends `${infer Head}-${infer Tail}`
  ? `${Head}_${Underscored<Tail>}`
  : Text;

/** A code as it stands in a message's key. */
export function keyPart<Text extends string>(text: Text): Underscored<Text> {
  return text.replaceAll('-', '_') as Underscored<Text>;
}
