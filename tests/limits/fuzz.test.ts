import { Transaction } from '@mysten/sui/transactions';
import * as fc from 'fast-check';
import { deflateSync } from 'node:zlib';
import { parse, stringify } from 'smol-toml';
import { describe, expect, test } from 'vitest';
import { diffCode } from '../../src/decompile/diff-code';
import { parseEvidenceFile } from '../../src/explain/evidence';
import { diffModules } from '../../src/sui/bytecode/diff-modules';
import { moduleViews } from '../../src/sui/bytecode/module-views';
import { nameModules } from '../../src/sui/bytecode/name-modules';
import { readPublications } from '../../src/sui/publication';
import { verify } from '../../src/verify/verify';
import { ABI_MAGIC, compress, container, ping, rain } from '../metadata/samples';
import { build, EVERYTHING } from '../sui/bytecode/build';
import { caseEvidence, caseTrust, knownCases } from '../support/cases';
import { corpusFiles } from '../support/corpus';
import { describeShared, sharedJson, sharedText } from '../support/shared';
import { evidence, inEveryForm, lineage } from './inputs';
import { damagedBytes, damagedValues } from './mutations';
import { outcomeOf, READERS } from './readers';

const numRuns = Number(process.env.SUI_PROVENANCE_FUZZ_RUNS ?? 300);
const seed = Number(process.env.SUI_PROVENANCE_FUZZ_SEED ?? 1);

/** Any error but one of our own fails, and so does a run that never gets past the first check. */
function fuzz(what, inputs, read) {
  test(`${what} gives a value or a clear error`, { timeout: numRuns * 200 }, async () => {
    let values = 0;
    const property = fc.asyncProperty(inputs, async (input) => {
      const outcome = await outcomeOf(() => read(input));
      expect(outcome).toMatch(/^read$|^[A-Z].{9,600}$/s);
      expect(outcome).not.toMatch(/call stack|Cannot read propert|is not a function/);
      if (outcome === 'read') values++;
    });
    await fc.assert(property, { seed, numRuns });
    expect(values).toBeGreaterThan(0);
  });
}

const utf8 = (text) => Buffer.from(text);
const fromBase64 = (text) => Buffer.from(text, 'base64');
const asJson = (read) => (value) => read(utf8(JSON.stringify(value)));

function fuzzModules(modules) {
  const original = nameModules(modules);
  fuzz('a module', damagedBytes(modules), (module) => {
    const damaged = nameModules([module]);
    moduleViews(damaged);
    diffModules(new Map([...original].filter(([name]) => damaged.has(name))), damaged);
  });
  fuzz('a module, as Move', damagedBytes(modules), (module) => {
    const [name] = nameModules([module]).keys();
    const diff = diffCode(original.get(name), module);
    for (const fun of diff.after.code.functions) diff.lines(fun.name);
  });
}

function fuzzTransactions(binary, json) {
  fuzz('a transaction in BCS', damagedBytes(binary), (bytes) =>
    READERS.transaction(utf8(bytes.toString('base64'))),
  );
  fuzz('a transaction in JSON', damagedValues(json), asJson(READERS.transaction));
  const texts = json.map((value) => utf8(JSON.stringify(value)));
  fuzz("a transaction's text", damagedBytes(texts), READERS.transaction);
}

const MANIFEST = `[package]
name = "app"
edition = "2024"
[dependencies]
Sui = { git = "https://github.com/MystenLabs/sui.git", subdir = "a", rev = "main", override = true }
math = { r.mvr = "@example/math" }
tests = { local = "../tests", modes = ["test"] }
[dev-dependencies]
[addresses]
app = "0x0"
`;

const LOCK = `[move]
version = 3
[[move.package]]
id = "math"
source = { git = "https://github.com/example/math", rev = "v1", subdir = "" }
[move.toolchain-version]
compiler-version = "1.40.0"
[env.testnet]
chain-id = "4c78adac"
[pinned.testnet.app]
deps = { sui = "Sui" }
[pinned.testnet.Sui]
source = { git = "https://github.com/MystenLabs/sui.git", rev = "a", subdir = "crates/sui-framework/packages/sui-framework" }
[published.testnet]
toolchain-version = "1.63.0"
`;

describe('after any damage', async () => {
  fuzzModules([...(await build(EVERYTHING)).values()]);

  const { BCS, ...json } = inEveryForm([{ arguments: 2, types: 2 }, { modules: 1 }], 2);
  fuzzTransactions(
    [fromBase64(BCS)],
    Object.values(json).map((text) => JSON.parse(text)),
  );

  const saved = evidence({
    lineage: lineage(2),
    history: { objectVersion: 1, metadata: { a: 'b' } },
  });
  fuzz('evidence', damagedValues([saved]), asJson(READERS.evidence));
  fuzz("evidence's text", damagedBytes([utf8(JSON.stringify(saved))]), READERS.evidence);

  const manifest = MANIFEST.replace(/^math.*\n/m, '');
  for (const [reader, texts] of Object.entries({ manifest: [MANIFEST, manifest], lock: [LOCK] })) {
    fuzz(`a ${reader}'s text`, damagedBytes(texts.map(utf8)), READERS[reader]);
    const values = damagedValues(texts.map((text) => parse(text)));
    // TOML has no null.
    const written = values.map((value) =>
      stringify(JSON.parse(JSON.stringify(value, (_, it) => it ?? 0))),
    );
    fuzz(`a ${reader}`, written.map(utf8), READERS[reader]);
  }

  const chunks = container(
    ['name', 'tide', 'string'],
    [2, 7, 'u64'],
    [3, [...ping()], 'vector<u8>'],
  );
  const document = rain(
    [deflateSync('[{"a":1}]'), ABI_MAGIC, 'application/json', 'deflate'],
    [rain([chunks, ABI_MAGIC]).subarray(8), ABI_MAGIC, 'application/cbor'],
    [chunks, ABI_MAGIC],
  );
  const metadata = [chunks, compress(chunks), compress(chunks, 'wide'), document, ping()];
  fuzz('metadata', damagedBytes(metadata), READERS.metadata);
  const typed = ['x"00ff12ab"', 'AAEC_-8A', '[0, 17, 255]'].map(utf8);
  fuzz('typed bytes', damagedBytes(typed), READERS.typedBytes);
});

describeShared('after any damage to real data', () => {
  const binary = sharedJson('data/transactions/transactions-mainnet.json').map((it) =>
    fromBase64(it.transactionBcs),
  );
  const programs = binary.filter((bytes) => bytes[1] === 0).map((bytes) => Transaction.from(bytes));
  fuzzTransactions(binary, [
    JSON.parse(sharedText('data/transactions/aftermath-v1.json')),
    ...programs.flatMap((it) => [it.getData(), JSON.parse(it.serialize())]),
  ]);

  const { transactionBcs } = sharedJson('data/mainnet/mainnet-publish-92045642.json');
  fuzzModules(readPublications(fromBase64(transactionBcs))[0].modules.map(({ bytes }) => bytes));

  const real = corpusFiles()
    .filter((file, at) => at % 4 === 0 && file.length < 40_000)
    .map((file) => JSON.parse(file));
  const explained = asJson(READERS.transactionEvidence);
  fuzz("a transaction's evidence", damagedValues(real), explained);
  const files = real.map((evidence) => utf8(JSON.stringify(evidence)));
  fuzz("the text of a transaction's evidence", damagedBytes(files), READERS.transactionEvidence);
  /** Damages the bytes that `get` picks, which `put` sets back into the same evidence. */
  const within = (get, put) =>
    fc
      .constantFrom(...real.filter(get))
      .chain((evidence) =>
        damagedBytes([get(evidence)].flat().map(fromBase64)).map((bytes) =>
          put(evidence, bytes.toString('base64')),
        ),
      );
  const withObject = (it, object) => ({ ...it, objects: [object, ...it.objects] });
  fuzz(
    'an object in evidence',
    within((it) => it.objects, withObject),
    explained,
  );
  for (const field of ['effectsBcs', 'eventsBcs']) {
    const put = (it, text) => ({
      ...it,
      outcome: { ...it.outcome, moreEvents: true, [field]: text },
    });
    fuzz(
      `${field} in evidence`,
      within((it) => it.outcome[field], put),
      explained,
    );
  }

  const cases = knownCases().map(({ name }) => caseEvidence(name));
  const trust = caseTrust();
  fuzz('a package', damagedBytes(cases.map((it) => fromBase64(it.objectBcs))), READERS.object);
  fuzz('evidence, verified', damagedValues(cases), (value) =>
    verify(parseEvidenceFile(JSON.stringify(value)), trust),
  );
});
