import type { Chunk, Decoded, EntryPoint, RainItem } from '../../metadata/decoded';
import { valueText } from '../../sui/values/value-text';
import { table } from '../output';

const indented = (lines: string[]): string[] => lines.map((line) => `  ${line}`);

export const counted = (count: number, noun: string): string =>
  `${count} ${noun}${count === 1 ? '' : 's'}`;

/** A heading that names the format, and the contents under it. */
export function decodedLines(decoded: NonNullable<RainItem['content']>): string[] {
  const under = (title: string, lines: string[]): string[] => [title].concat(indented(lines));
  switch (decoded.format) {
    case 'text':
      return under('Text', textLines(decoded.text));
    case 'cbor':
      return under('CBOR', [decoded.text]);
    case 'hex':
      return under('Hex', [`0x${decoded.hex}`]);
    case 'suidouble-compressed':
      return under(
        `Compressed by suidouble_metadata from ${counted(decoded.size, 'byte')}`,
        decodedLines(decoded.content),
      );
    case 'suidouble':
      if (decoded.capsule) {
        const size = counted(decoded.capsule.pieces.length, 'encrypted piece');
        return [`suidouble time capsule, ${size}, locked to a round of drand's quicknet`];
      }
      return under(
        `suidouble_metadata, ${counted(decoded.chunks.length, 'chunk')}`,
        decoded.chunks.flatMap(chunkLines),
      );
    case 'rain':
      return under(
        `Rain MetaV1, ${counted(decoded.items.length, 'item')}`,
        [`keccak-256  0x${decoded.keccak256}`].concat(decoded.items.flatMap(itemLines)),
      );
    case 'gear':
      return under(`Gear gmeta${decoded.version === null ? '' : `, version ${decoded.version}`}`, [
        ...table(decoded.entryPoints.map((entry) => [entry.name, typesOf(entry)])),
        ...decoded.types.map(({ definition }) => definition),
      ]);
  }
}

export function textLines(text: string): string[] {
  return text.split(/\r?\n/);
}

function chunkLines({ id, key, reading, guessed, readings, value }: Chunk): string[] {
  const others = readings.filter((other) => other !== reading && other !== 'bytes');
  const guess = others.length > 0 ? `guess; or ${others.join(', ')}` : 'guess';
  const head = `${key === null ? id : `${key} (${id})`}: ${reading}`;
  const note = guessed ? `  [${guess}]` : '';
  if (value.kind !== 'metadata') return [`${head} = ${valueText(value)}${note}`];
  return [head + note].concat(indented(value.items.flatMap((item: Decoded) => decodedLines(item))));
}

function itemLines(item: RainItem, index: number): string[] {
  const headers = table([
    ['Magic number', item.magic && `0x${item.magic}`],
    ['Content-Type', item.contentType],
    ['Content-Encoding', item.contentEncoding],
    ['Content-Language', item.contentLanguage],
    ['Other entries', item.otherHeaders.join(', ')],
    ['Problem', item.problem],
  ]);
  const title = `Item ${index}${item.meaning ? `: ${item.meaning}` : ''}`;
  return [title].concat(indented(headers.concat(item.content ? decodedLines(item.content) : [])));
}

function typesOf({ input, output }: EntryPoint): string {
  const sides = [input !== null && `takes ${input}`, output !== null && `gives ${output}`];
  return sides.filter(Boolean).join(', ') || 'none';
}
