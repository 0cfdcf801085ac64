import { describe, expect, test } from 'vitest';
import { Fault } from '../../src/base/errors';
import { decompileModule, moduleSource } from '../../src/decompile/decompile-module';
import { diffCode } from '../../src/decompile/diff-code';
import { roundTrip } from './compile';
import { SHAPES, withInstructions } from './hostile';

const [A, B] = [{ CopyLoc: 0 }, { CopyLoc: 1 }];

describe('a function that has no form in Move is printed as labelled blocks', () => {
  test.each([
    [
      'a loop can be entered in two places',
      [B, { BrTrue: 4 }, A, { StLoc: 2 }, B, { BrTrue: 2 }, A, 'Ret'],
    ],
    ['it takes more from its stack than is there', ['Add', 'Ret']],
    ['a block leaves values on its stack', [A, { Branch: 2 }, 'Ret']],
    ['it uses an unknown local', [{ CopyLoc: 9 }, 'Ret']],
    ['it runs past its own end', [A, 'Pop']],
    ['it is nested too deeply', SHAPES['nested branches'](1000)],
    ['its loops are nested too deeply', SHAPES['nested loops'](100)],
  ])('where %s', async (cause, instructions) => {
    const { code, missed } = await roundTrip(withInstructions(instructions));
    const [{ form, source }] = code.functions;
    expect(form).toBe('blocks');
    expect(source).toContain(`// Not written as Move: ${cause}.`);
    expect(source).toContain("'block0:");
    expect(missed).toEqual([source]);
  });
});

test.each(Object.keys(SHAPES))('%s, of 20,000 instructions, is printed and compared', (name) => {
  const bytes = withInstructions(SHAPES[name](20_000));
  expect(moduleSource(decompileModule(bytes)).length).toBeLessThan(bytes.length * 100);
  expect(diffCode(bytes, bytes).lines('f').length).toBeGreaterThan(2);
});

test('a small module that would spell out to a great deal is refused', () => {
  const nested = (depth) => (depth === 0 ? 'U8' : { Vector: nested(depth - 1) });
  const bytes = withInstructions([A, ...Array(20_000).fill({ CallGeneric: 0 }), 'Ret'], (raw) => {
    raw.function_instantiations[0].type_parameters =
      raw.signatures.push(Array(50).fill(nested(100))) - 1;
  });
  expect(() => decompileModule(bytes)).toThrow(
    new Fault('too-large', 'The module would take too much text to print.'),
  );
});
