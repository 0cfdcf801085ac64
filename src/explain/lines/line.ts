/** Inert text. A screen sets assets and addresses apart from the words around them. */
export interface Piece {
  text: string;
  style?: 'asset' | 'detail' | 'address' | 'package';
  /** What a count such as "39 more" stands for. */
  rest?: string;
}

/** `out`: to another address. `call`: into a package's code. `in`: to the signer. */
export type LineKind = 'out' | 'call' | 'in' | 'plain' | 'note' | 'caution';

export interface Line {
  kind: LineKind;
  pieces: Piece[];
}

export function textOf(pieces: Piece[]): string {
  return pieces.map(({ text }) => text).join('');
}

/** With all that a count stands for. */
export function wholeText({ pieces }: Line): string {
  return pieces.map(({ text, rest }) => rest ?? text).join('');
}

/** Those lines in which something is only counted, with it spelled out. */
export function spelledOut(lines: Line[]): Line[] {
  const cut = lines.filter(({ pieces }) => pieces.some(({ rest }) => rest !== undefined));
  return cut.map((line) => ({ kind: 'plain', pieces: [{ text: wholeText(line) }] }));
}

/** For a screen: a path in a 16 × 16 box. */
export const LINE_ICONS: Partial<Record<LineKind, string>> = {
  out: 'M4 12l8-8M5.5 4H12v6.5',
  in: 'M12 4l-8 8M10.5 12H4V5.5',
  call: 'M1.5 8H10M7 5l3 3-3 3M9.5 2.5h4v11h-4',
};
