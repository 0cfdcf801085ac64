import { deserialize, serialize } from '@mysten/move-bytecode-template';
import * as fc from 'fast-check';
import { beforeAll, describe, expect, test } from 'vitest';
import { Fault } from '../../../src/base/errors';
import { datatypeText, signatureText } from '../../../src/sui/bytecode/declarations';
import { readModule } from '../../../src/sui/bytecode/read-module';
import { moduleIdentity, withSelfAddress } from '../../../src/sui/bytecode/self-address';
import { fullId } from '../../../src/sui/ids';
import { parsePackage } from '../../../src/sui/package';
import { bareName } from '../../../src/sui/values/move-type';
import { describeShared, sharedJson } from '../../support/shared';
import { build, EVERYTHING } from './build';
import { readWithOracle } from './oracle';

let shapes: Uint8Array;
beforeAll(async () => void (shapes = (await build(EVERYTHING)).get('shapes')));

function edited(edit) {
  const raw = deserialize(shapes);
  edit(raw);
  return serialize(raw);
}

function attempt(read, bytes) {
  try {
    return read(bytes);
  } catch (error) {
    return error;
  }
}

describeShared('a real mainnet package', () => {
  const publish = () => sharedJson('cases/publish.evidence.json');
  const stored = () => parsePackage(Buffer.from(publish().objectBcs, 'base64'));

  test("reads as Sui's own deserializer reads it", () => {
    const modules = [...stored().modules.values()];
    expect(modules).toHaveLength(14);
    for (const bytes of modules) expect(readModule(bytes)).toEqual(readWithOracle(bytes));
  });

  test('is at address zero what its transaction submitted', () => {
    const transaction = Buffer.from(publish().transactionBcs, 'base64');
    const { id, modules } = stored();
    for (const [name, bytes] of modules) {
      expect(moduleIdentity(bytes)).toEqual({ name, address: id });
      expect(transaction.includes(Buffer.from(withSelfAddress(bytes, '0x0')))).toBe(true);
    }
  });
});

describe('bytecode of version 7', () => {
  test("reads as Sui's own deserializer reads it, enums and jump tables included", () => {
    const module = readModule(shapes);
    expect(module).toEqual(readWithOracle(shapes));
    expect(module.version).toBe(7);
    expect(module.functions[0].code.jumpTables[0].offsets).toHaveLength(3);
  });

  test('spells declarations as Move does', () => {
    const { functions, datatypes } = readModule(shapes);
    expect(functions.map((fun) => signatureText(fun, bareName))).toEqual([
      'public fun area(&Shape): u256',
      'public(package) fun grow(&mut Shape)',
      'public fun unwrap<T0: drop>(Maybe<T0>, T0): (T0, Maybe<u8>)',
      'public fun hold<T0: drop + store>(T0): u8',
      'entry fun own(address, bool, &mut TxContext)',
    ]);
    expect(datatypes.map((datatype) => datatypeText(datatype, bareName))).toEqual([
      'struct Holder<phantom T0, T1: drop + store> has drop { item: T1, count: u8 }',
      'struct Plain has drop { owner: address }',
      'enum Shape has copy, drop { Dot, Circle { pos0: u16 }, Box { width: u32, height: u128 } }',
      'enum Maybe<T0> has drop { Nothing, Just { pos0: T0 } }',
    ]);
  });
});

describe('the self address', () => {
  test('is the only thing patched, even where a constant holds the same bytes', async () => {
    const modules = await build(
      'module app::m; const NOBODY: address = @0x0; public fun nobody(): address { NOBODY }',
    );
    const original = Buffer.from(modules.get('m'));
    const moved = withSelfAddress(original, '0xabc');
    expect(readModule(moved).address).toBe(fullId('abc'));
    expect(readModule(moved).constants[0].hex).toBe('00'.repeat(32));
    expect(moduleIdentity(original).address).toBe(fullId('0'));
  });

  test('is found in a bytecode version that cannot be read yet', () => {
    const future = new Uint8Array(shapes).with(4, 9);
    expect(moduleIdentity(future).name).toBe('shapes');
    expect(attempt(readModule, future)).toMatchObject({ reason: 'unsupported' });
  });
});

describe('a bad module', () => {
  const nested = (depth) => (depth === 1 ? 'U8' : { Vector: nested(depth - 1) });

  test('is refused for a type nested past 128 levels, and not before', () => {
    const withDepth = (depth) => edited((raw) => raw.signatures.push([nested(depth)]));
    expect(readModule(withDepth(128)).name).toBe('shapes');
    expect(attempt(readModule, withDepth(129))).toMatchObject({ reason: 'too-large' });
  });

  test('is refused where a second function hides behind the name of the first', () => {
    const twice = edited((raw) => raw.function_defs.push(raw.function_defs[0]));
    expect(() => readModule(twice)).toThrow('it defines area twice');
  });

  test('is refused for a name that is not an identifier', () => {
    const bytes = Buffer.from(shapes);
    bytes.write('\x1b[2J', bytes.indexOf('area'));
    expect(() => readModule(bytes)).toThrow('not a Move identifier');
  });

  test('is refused where small bytecode would spell out to megabytes', () => {
    const bloated = edited((raw) => {
      const parameters = raw.signatures.push(Array(255).fill({ Datatype: 1 })) - 1;
      for (let count = 0; count < 200; count++) {
        const name = raw.identifiers.push(`f${count}`) - 1;
        const handle = raw.function_handles.push({ ...raw.function_handles[0], name, parameters });
        raw.function_defs.push({ ...raw.function_defs[0], function: handle - 1, code: undefined });
      }
    });
    expect(attempt(readModule, bloated)).toMatchObject({ reason: 'too-large' });
  });

  test('is refused wherever it is cut, and with anything after its end', () => {
    for (let length = 0; length < shapes.length; length++) {
      expect(attempt(readModule, shapes.subarray(0, length))).toBeInstanceOf(Fault);
    }
    expect(() => readModule(Uint8Array.of(...shapes, 0))).toThrow('too many');
  });

  test('after any small damage is refused, or read as Sui would read it', () => {
    const damage = fc.array(fc.tuple(fc.nat(), fc.nat(255)), { minLength: 1, maxLength: 2 });
    fc.assert(
      fc.property(damage, (changes) => {
        const bytes = new Uint8Array(shapes);
        for (const [at, value] of changes) bytes[at % bytes.length] = value;
        const identity = attempt(moduleIdentity, bytes);
        if (identity instanceof Error) expect(identity).toBeInstanceOf(Fault);
        const ours = attempt(readModule, bytes);
        if (ours instanceof Error) return void expect(ours).toBeInstanceOf(Fault);
        // Sui checks more than the form, so it may refuse what we read.
        const theirs = attempt(readWithOracle, bytes);
        if ('functions' in theirs) expect(ours).toEqual(theirs);
      }),
      { seed: 7, numRuns: 1500 },
    );
  });
});
