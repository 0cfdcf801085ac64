import { expect, test } from 'vitest';
import { lightness } from '../../src/content/badges/layer/colours';
import { LOOKS } from '../../src/wording/looks';

test('no two verdicts share an icon, so none rests on colour', () => {
  const icons = Object.values(LOOKS).map((look) => look.icon);
  expect(new Set(icons).size).toBe(icons.length);
});

test.each([
  ['rgb(17, 24, 39)', true],
  ['rgba(250, 250, 250, 0.9)', false],
  ['oklch(0.21 0.034 264.665)', true],
  ['lab(96.5 -0.1 -1.2)', false],
  ['color(display-p3 0.1 0.1 0.2)', true],
  ['rgba(0, 0, 0, 0)', null],
  ['oklab(0 0 0 / 0.05)', null],
])('a background of %s is dark: %s', (colour, dark) => {
  const value = lightness(colour);
  expect(value === null ? null : value < 0.5).toBe(dark);
});
