import { expect, test } from 'vitest';
import { diffModules } from '../../../src/sui/bytecode/diff-modules';
import { withSelfAddress } from '../../../src/sui/bytecode/self-address';
import { diffLinkage } from '../../../src/sui/diff-linkage';
import { build, EVERYTHING } from './build';

const BANK = `module app::bank;
#[error] const EClosed: vector<u8> = b"closed";
const FEE: u64 = 30;
public struct Bank has drop { cash: u64, debt: u64 }
fun double(x: u64): u64 { x * 2 }
fun triple(x: u64): u64 { x * 3 }
public fun fee(x: u64): u64 { double(x) + FEE }
public fun cash(bank: &Bank): u64 { bank.cash }
public fun check(open: bool) { assert!(open, EClosed) }
`;

async function changeOf(from: string, to: string, source = BANK) {
  expect(source).toContain(from);
  const { modules } = diffModules(await build(source), await build(source.replace(from, to)));
  const [{ functions, datatypes, other }] = modules;
  return [...[...functions, ...datatypes].map((it) => `${it.name} ${it.change}`), ...other];
}

test('a published package does not differ from its own build', async () => {
  const built = await build(BANK, EVERYTHING);
  const stored = new Map([...built].map(([name, it]) => [name, withSelfAddress(it, '0xa11ce')]));
  expect(diffModules(stored, built)).toEqual({ modules: [], unchangedModules: 2 });
});

test.each([
  ['a constant', 'u64 = 30', 'u64 = 31', ['fee body', 'constants']],
  ['a callee', 'double(x) +', 'triple(x) +', ['fee body']],
  ['a field that is read', 'bank.cash', 'bank.debt', ['cash body']],
  ['an operator', 'x * 2', 'x + 2', ['double body']],
  ['an error message', 'b"closed"', 'b"shut"', ['check body', 'constants']],
  ['a visibility', 'fun double', 'public fun double', ['double signature']],
  ['entry', 'public fun check', 'public entry fun check', ['check signature']],
  ['a parameter', 'bank: &Bank', 'bank: &mut Bank', ['cash signature']],
  ['an ability', 'has drop', 'has drop, copy', ['Bank changed']],
  ['the order of fields', 'cash: u64, debt: u64', 'debt: u64, cash: u64', ['Bank changed']],
  ['a name', 'fun triple', 'fun thrice', ['thrice added', 'triple removed']],
  ['a comment that moves the line in an abort code', 'const FEE', '// Fee\nconst FEE', ['layout']],
])('changing %s shows that and nothing else', async (_, from, to, expected) => {
  expect(await changeOf(from, to)).toEqual(expected);
});

test('code added at the top shifts every index, and changes nothing below it', async () => {
  const added = `const A: u8 = 1;
    public struct Aa has drop { a: u8 }
    public fun first(aa: &Aa, _: &std::string::String): u8 { aa.a + A }
    #[error]`;
  expect(await changeOf('#[error]', added)).toEqual(['first added', 'Aa added', 'constants']);
});

test('a number that looks like an abort code counts in full where it is used as a number', async () => {
  const source = 'module app::m; public fun limit(): u64 { 0x8000_0001_ffff_ffff }';
  expect(await changeOf('_0001_', '_0002_', source)).toEqual(['limit body']);
});

test('swapped arms of a match change its function', async () => {
  const source = `module app::m; public enum Vote has drop { Yes, No }
    public fun yes(): Vote { Vote::Yes }
    public fun count(v: Vote): u8 { match (v) { Vote::Yes => 1, Vote::No => 0 } }`;
  const swapped = await changeOf('Yes => 1, Vote::No => 0', 'Yes => 0, Vote::No => 1', source);
  expect(swapped).toEqual(['count body']);
  expect(await changeOf('{ Vote::Yes }', '{ Vote::No }', source)).toEqual(['yes body']);
});

test('a type replaced by its namesake is spelled so that the two can be told apart', async () => {
  const source = (module) => `module app::m; public fun f(_: std::${module}::String) {}`;
  const { modules } = diffModules(await build(source('string')), await build(source('ascii')));
  expect(modules[0].functions).toEqual([
    {
      name: 'f',
      change: 'signature',
      before: 'public fun f(0x1::string::String)',
      after: 'public fun f(0x1::ascii::String)',
    },
  ]);
});

test('a module that is added or removed lists what it holds', async () => {
  const [one, two] = [
    await build(BANK),
    await build(BANK, 'module app::door; entry fun open() {}'),
  ];
  const open = { name: 'open', change: 'added', before: null, after: 'entry fun open()' };
  expect(diffModules(one, two)).toMatchObject({
    modules: [{ name: 'door', change: 'added', functions: [open] }],
    unchangedModules: 1,
  });
  expect(diffModules(two, one).modules).toMatchObject([{ name: 'door', change: 'removed' }]);
});

test('a module that cannot be read is never called unchanged, and hides no other', async () => {
  const before = await build(BANK, EVERYTHING);
  const after = await build(BANK.replace('x * 2', 'x + 2'), EVERYTHING);
  after.set('shapes', new Uint8Array(after.get('shapes')).with(4, 9));
  expect(diffModules(before, after).modules).toMatchObject([
    { name: 'bank', change: 'changed' },
    { name: 'shapes', change: 'unreadable', problem: expect.stringContaining('version 9') },
  ]);
});

test("dependencies that came, went or moved are listed, but not the framework's own upgrades", () => {
  const row = (originalId, packageId, version) => ({ originalId, packageId, version });
  const before = [row('0x2', '0x2', 30), row('0xa', '0xa', 1), row('0xb', '0xb', 1)];
  const after = [row('0x2', '0x2', 41), row('0xa', '0xa2', 2), row('0xc', '0xc', 1)];
  expect(diffLinkage(before, after)).toEqual([
    {
      originalId: '0xa',
      before: { packageId: '0xa', version: 1 },
      after: { packageId: '0xa2', version: 2 },
    },
    { originalId: '0xb', before: { packageId: '0xb', version: 1 }, after: null },
    { originalId: '0xc', before: null, after: { packageId: '0xc', version: 1 } },
  ]);
});
