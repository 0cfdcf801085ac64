import type catalogue from '../../../locales/en/movements.json';

export type Key = keyof typeof catalogue;

/** Gives a message of the movements catalogue, with its `{placeholders}` still in it. */
export type Messages = (key: Key) => string;

/** Inert text. A screen sets assets and addresses apart from the words around them. */
export interface Piece {
  text: string;
  style?: 'asset' | 'detail' | 'address' | 'call';
}

/** `out`: to another address. `call`: into a package's code. `in`: to the signer. */
export type LineKind = 'out' | 'call' | 'in' | 'plain' | 'note' | 'caution';

export interface Line {
  kind: LineKind;
  pieces: Piece[];
}

export function fill(message: string, values: Record<string, string | Piece[]> = {}): Piece[] {
  return message.split(/\{(\w+)\}/).flatMap((part, at): Piece[] => {
    const value = at % 2 ? (values[part] ?? '') : part;
    if (typeof value !== 'string') return value;
    return value === '' ? [] : [{ text: value }];
  });
}

export function textOf(pieces: Piece[]): string {
  return pieces.map(({ text }) => text).join('');
}

/** For a screen: a path in a 16 × 16 box, as in `LOOKS`. */
export const LINE_ICONS: Partial<Record<LineKind, string>> = {
  out: 'M4 12l8-8M5.5 4H12v6.5',
  in: 'M12 4l-8 8M10.5 12H4V5.5',
  call: 'M1.5 8H10M7 5l3 3-3 3M9.5 2.5h4v11h-4',
};
