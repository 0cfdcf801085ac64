import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { outline } from '../../../src/rebuild/move/outline';

const SEEDED = { seed: 6, numRuns: 300 };

test('functions are found with their lines and parameters, in both kinds of module', () => {
  const source = `address shop { module cart {
    use fun size as Cart.len;
    public entry fun add<T: key + store>(
      mut cart: &mut Cart<T>, // a: comment
      \`type\`: vector<0x1::string::String>,
    ): (u64, address) { abort 0 }
  } }
  module 0x2::till { native fun open(); }`;
  expect(outline(source)).toEqual([
    {
      address: 'shop',
      name: 'cart',
      functions: [{ name: 'add', line: 3, parameters: ['cart', 'type'] }],
    },
    { address: '0x2', name: 'till', functions: [{ name: 'open', line: 8, parameters: [] }] },
  ]);
});

test('a comment or a string neither declares anything nor hides what follows', () => {
  const source = String.raw`/* /* module a::nested; */ module a::comment; */ /**/
    module a::real; const S: vector<u8> = b"\" /* fun quoted() // \\"; fun after(x: u8) {}`;
  expect(outline(source)).toEqual([
    { address: 'a', name: 'real', functions: [{ name: 'after', line: 2, parameters: ['x'] }] },
  ]);
});

test('space and comments between tokens change only the line', () => {
  const tokens = 'module a :: m ; public fun f < T : drop > ( x : u8 , mut y : & T ) { }'.split(
    ' ',
  );
  const gap = fc.constantFrom(
    ' ',
    '\n',
    '\r\n',
    '/* fun g(z: u8) " */',
    '// module b::c; /*\n',
    '/*/**/*/',
  );
  fc.assert(
    fc.property(fc.array(gap, { minLength: tokens.length, maxLength: tokens.length }), (gaps) => {
      const pieces = tokens.map((token, at) => gaps[at] + token);
      const line = pieces
        .slice(0, tokens.indexOf('f') + 1)
        .join('')
        .split('\n').length;
      expect(outline(pieces.join(''))).toEqual([
        { address: 'a', name: 'm', functions: [{ name: 'f', line, parameters: ['x', 'y'] }] },
      ]);
    }),
    SEEDED,
  );
});

test('any text gives an outline whose lines are in the text', () => {
  const piece = fc.constantFrom(...'module |fun |a|::|:|(|)|{|}|"|\\|/*|*/|//|\n|`|<'.split('|'));
  fc.assert(
    fc.property(fc.array(piece, { maxLength: 80, size: 'max' }), (pieces) => {
      const lines = `module a::m; ${pieces.join('')}`.split('\n');
      const found = outline(lines.join('\n')).flatMap(({ functions }) => functions);
      expect(found.every(({ name, line }) => lines[line - 1].includes(name))).toBe(true);
    }),
    SEEDED,
  );
});
