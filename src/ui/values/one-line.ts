import { inertText } from '../../base/inert-text';

export const oneLine = (text: string): string =>
  inertText(text.length > 200 ? `${text.slice(0, 200)}…` : text);
