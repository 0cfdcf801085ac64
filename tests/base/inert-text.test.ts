import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { inertText } from '../../src/base/inert-text';

test('terminal escapes and bidirectional controls become visible', () => {
  expect(inertText('a\u001b[2Jb\u202ec\u009bd\re')).toBe('a\\u{1b}[2Jb\\u{202e}c\\u{9b}d\\u{d}e');
});

test('ordinary text, emoji and wanted line breaks are left alone', () => {
  expect(inertText('Größe <b> 日本語 👩‍💻')).toBe('Größe <b> 日本語 👩‍💻');
  expect(inertText('a\r\nb', { multiline: true })).toBe('a\nb');
  expect(inertText('a\nverified')).toBe('a verified');
});

test('no control survives, and a second pass changes nothing', () => {
  const controls = fc.constantFrom('\u001b', '\u2066', '\u200d', '\r', '\n', '\u2028', '\u{e0041}');
  const property = fc.property(
    fc.string({ unit: fc.oneof(controls, fc.string({ unit: 'binary', maxLength: 1 })) }),
    (text) => {
      const inert = inertText(text);
      expect(inert).not.toMatch(/[\p{Cc}\p{Bidi_Control}\p{Zl}\p{Zp}]/u);
      expect(inertText(inert)).toBe(inert);
    },
  );
  fc.assert(property, { seed: 5, numRuns: 300 });
});
