import { expect, test } from 'vitest';
import { functionComparer } from '../../src/decompile/confirm/compare-functions';
import { moduleSource, printModule, sharedPrinters } from '../../src/decompile/decompile-module';
import { readModule } from '../../src/sui/bytecode/read-module';
import { built, compile, roundTrip } from './compile';
import { generateCode, HOST, interpret, withCode } from './generate-bytecode';
import { generateMove, VECTOR_STUB } from './generate-move';
import { createRandom, seeds } from './random';

const host = readModule(await built(HOST));
const INPUTS = Array.from({ length: 81 }, (_, at) =>
  [1, 3, 9, 27].map((by) => Math.floor(at / by) % 3),
);
const behaviour = (code) => INPUTS.map((inputs) => interpret(code, inputs).join()).join('\n');

test('generated Move compiles back to the same', async () => {
  let modules = 0;
  for (const seed of seeds(10)) {
    // The compiler panics on a few programs.
    const bytes = await compile(generateMove(seed, 15), [VECTOR_STUB]);
    if (!bytes) continue;
    modules++;
    expect((await roundTrip(bytes)).missed, `seed ${seed}`).toEqual([]);
  }
  expect(modules).toBeGreaterThan(seeds(10).length * 0.7);
}, 600_000);

test('bytecode that no compiler writes is printed as Move that behaves the same', async () => {
  for (const seed of seeds(60)) {
    const code = generateCode(seed, host);
    const module = withCode(host, code);
    const source = moduleSource(printModule(sharedPrinters([module])(module, 1000)));
    const rebuilt = readModule(await built(source));
    const what = `seed ${seed}:\n${source}`;
    expect(behaviour(rebuilt.functions[0].code), what).toBe(behaviour(code));
  }
}, 600_000);

test('code that behaves differently is never taken for the same', () => {
  const OTHERS = { BrTrue: 'BrFalse', Lt: 'Ge', Neq: 'Eq', Add: 'Xor', Ret: 'Abort' };
  let differing = 0;
  for (const seed of seeds(600)) {
    const { below } = createRandom(seed + 1e6);
    const code = generateCode(seed, host);
    const at = below(code.instructions.length);
    const { name, operand } = code.instructions[at];
    const changed = name.endsWith('Loc')
      ? { name, operand: (operand + 1 + below(3)) % 4 }
      : name === 'Pop'
        ? { name: 'StLoc', operand: below(4) }
        : { name: OTHERS[name] ?? name, operand };
    const other = { ...code, instructions: code.instructions.with(at, changed) };
    if (!functionComparer(withCode(host, code), withCode(host, other))('f')) differing++;
    else if (changed.name !== name || changed.operand !== operand) {
      expect(behaviour(other), `seed ${seed}`).toBe(behaviour(code));
    }
  }
  expect(differing).toBeGreaterThan(seeds(600).length / 4);
}, 600_000);
