import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { alignNames, parameterNames } from '../../../src/provenance/parameters/align';
import { parseParameterFile } from '../../../src/provenance/parameters/parameter-file';
import { parseTypeSyntax } from '../../../src/sui/values/type-syntax';
import { describeShared, sharedText } from '../../support/shared';

const FILLER = { name: '', type: '' };

/** The bytecode's type for source text, in which a name ending in Token, Asset or Type is generic. */
function compiled(text: string) {
  const convert = ({ head, parts }) => {
    const [inner, name] = [parts.map(convert), head.split('::').at(-1)];
    if (head[0] === '&') return { kind: 'reference', mutable: head !== '&', target: inner[0] };
    if (head === 'vector') return { kind: 'vector', element: inner[0] };
    if (/^(u\d+|bool|address)$/.test(head)) return { kind: head };
    if (/(Token|Asset|Type)$/.test(head)) return { kind: 'parameter', index: 0 };
    return { kind: 'datatype', package: '0xa', module: 'm', name, typeArguments: inner };
  };
  return convert(parseTypeSyntax(text));
}

/** Entries are `name: type`, or `_` for a filler. */
function align(entries: string[], types: string[]) {
  const read = (text) =>
    text === '_' ? FILLER : { name: text.split(': ')[0], type: text.split(': ').at(-1) };
  return alignNames(entries.map(read), types.map(compiled));
}

describe('names', () => {
  test('survive the fillers of a signature over several lines', () => {
    expect(align(['_', 'a: u64', '_', 'b: u64', '_'], ['u64', 'u64'])).toEqual(['a', 'b']);
  });

  test('do not shift onto a mut parameter', () => {
    expect(align(['_', 'b: u64'], ['u64', 'u64'])).toEqual([null, 'b']);
    const entries = ['_', 'pool: &Pool', '_', '_', '_', 'min: u64', '_'];
    expect(align(entries, ['&Pool', 'Coin<CoinType>', 'u64'])).toEqual(['pool', null, 'min']);
  });

  test('are left out only where a mut parameter could be on either side of them', () => {
    const entries = ['_', 'on: bool', '_', 'a: u64', '_', '_', '_', 'ctx: &TxContext', '_'];
    const types = ['bool', 'u64', 'u64', '&TxContext'];
    expect(align(entries, types)).toEqual(['on', null, null, 'ctx']);
  });

  test('are not taken from a function of another signature', () => {
    expect(align(['a: u64', 'b: bool'], ['bool', 'u64'])).toBeNull();
    expect(align(['a: u64'], ['u64', 'u64'])).toBeNull();
    expect(align(['a: &Pool'], ['&mut Pool'])).toBeNull();
  });

  test('keep their place beside a type that was imported under another name', () => {
    expect(align(['a: Text', 'b: u8'], ['String', 'u8'])).toEqual([null, 'b']);
  });

  test.each(['to = 0x1, x', 'a\u202eb', '<b>', 'а', 'a'.repeat(300)])(
    'are identifiers, which %j is not',
    (name) => expect(align([`${name}: u8`, '`type`: u8'], ['u8', 'u8'])).toEqual([null, 'type']),
  );

  test('are never wrong, whatever the layout, and all there when nothing is mut', () => {
    const parameter = fc.record({
      type: fc.constantFrom(
        'u64',
        'bool',
        '&Pool',
        'Coin<CoinType>',
        'Balance<CoinType>',
        'KeyType',
      ),
      mut: fc.constantFrom(false, false, false, true),
      linesBefore: fc.nat(3),
    });
    fc.assert(
      fc.property(fc.array(parameter, { maxLength: 8 }), fc.nat(2), (parameters, linesAfter) => {
        const entries = parameters.flatMap(({ type, mut, linesBefore }, at) => [
          ...Array(linesBefore).fill(FILLER),
          mut ? FILLER : { name: `p${at}`, type },
        ]);
        const types = parameters.map(({ type }) => compiled(type));
        const names = alignNames([...entries, ...Array(linesAfter).fill(FILLER)], types);
        const mayLack = parameters.some(({ mut }) => mut);
        names.forEach((name, at) => expect(name ?? (mayLack && `p${at}`)).toBe(`p${at}`));
      }),
      { seed: 7, numRuns: 2000 },
    );
  });
});

describe('a parameter file', () => {
  const listed = (...names) => ({ name: 'f', params: names.map((name) => ({ name, type: 'u8' })) });
  const fun = { module: 'm', name: 'f', parameters: [{ kind: 'u8' }, { kind: 'u8' }] };

  test('reads the same as JSON and as Base64', () => {
    const json = JSON.stringify({ 'app::m': [listed('a', 'b')] });
    for (const text of [json, btoa(json)]) {
      expect(parameterNames(parseParameterFile(text), fun)).toEqual(['a', 'b']);
    }
  });

  test('that lists a function twice gives only the names on which both agree', () => {
    const json = JSON.stringify({ 'app::m': [listed('a', 'b'), listed('a', 'c'), listed('x')] });
    expect(parameterNames(parseParameterFile(json), fun)).toEqual(['a', null]);
  });

  test('of any other content names nothing, and breaks nothing', () => {
    const texts = fc.oneof(
      fc.string(),
      fc.json(),
      fc.json().map((json) => Buffer.from(json).toString('base64')),
    );
    fc.assert(
      fc.property(texts, (text) => {
        expect(parameterNames(parseParameterFile(text), fun)).toEqual([null, null]);
      }),
      { seed: 7, numRuns: 500 },
    );
  });
});

describeShared('real parameter files', () => {
  const read = (name) => parseParameterFile(sharedText(`data/params/${name}.params.json`));
  const namesIn = (file, key, types) => {
    const [module, name] = key.split('::');
    return parameterNames(file, { module, name, parameters: types.map(compiled) });
  };

  test('name the parameters of hello-mvr', () => {
    const names = namesIn(read('hello-mvr'), 'hello_world::mint5', ['String', '&mut TxContext']);
    expect(names).toEqual(['message', 'ctx']);
  });

  test('skip the mut coin of a deeptrade function and name the rest', () => {
    const types = ['&mut Treasury', '&PoolCreationConfig', '&mut Registry', 'Coin<DEEP>'];
    const rest = ['u64', 'u64', 'u64', '&mut TxContext'];
    expect(
      namesIn(read('deeptrade-core'), 'dt_pool::create_permissionless_pool', [...types, ...rest]),
    ).toEqual(['treasury', 'config', 'registry', null, 'tick_size', 'lot_size', 'min_size', 'ctx']);
  });

  test('never misname a deeptrade parameter, whichever filler was a mut one', () => {
    const lists = [...read('deeptrade-core').values()].flat();
    expect(lists.flat()).toHaveLength(1259);
    for (const entries of lists) {
      for (const hidden of [-1, ...entries.keys()]) {
        const real = entries.filter(({ name }, at) => name !== '' || at === hidden);
        const names = alignNames(
          entries,
          real.map(({ type }) => compiled(type || 'u64')),
        );
        const expected = real.map(({ name }, at) => (hidden >= 0 && !names[at] ? null : name));
        expect(names).toEqual(expected);
      }
    }
  });
});
