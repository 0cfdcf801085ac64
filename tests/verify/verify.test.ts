import { bcs } from '@mysten/sui/bcs';
import { expect, test } from 'vitest';
import { fullId } from '../../src/sui/ids';
import { examine, verify } from '../../src/verify/verify';
import { bundleFile, caseEvidence, caseTrust, knownCases, withBundleFile } from '../support/cases';
import { describeShared } from '../support/shared';

async function judged(evidence) {
  const { verdict, reason } = await verify(evidence, caseTrust());
  return reason ? `${verdict} ${reason}` : verdict;
}

function changed(name, change) {
  const evidence = caseEvidence(name);
  change(evidence, evidence.registry?.package_info.metadata);
  return evidence;
}

function withObject(name, change) {
  return changed(name, (evidence) => {
    const object = bcs.Object.fromBase64(evidence.objectBcs);
    change(object.data.Package, object, evidence);
    evidence.objectBcs = bcs.Object.serialize(object).toBase64();
  });
}

const withLines = (...lines) => withBundleFile(caseEvidence('publish'), lines.join('\r\n'));
const lineOf = (name) => bundleFile(caseEvidence(name));

describeShared('evidence with a known verdict', () => {
  test.for(knownCases())('$name is $verdict', async ({ name, verdict, reason, rootPath }) => {
    const report = await verify(caseEvidence(name), caseTrust(rootPath === null));
    expect(report).toMatchObject({ verdict, reason });
    expect(report.checks.every((check) => check.outcome === 'passed')).toBe(verdict === 'verified');
    expect('attestation' in report).toBe(report.checks[3].outcome === 'passed');
  });

  test('the report names the source, the newest version and every linked package', async () => {
    const report = await verify(caseEvidence('upgrade'), caseTrust());
    expect(report).toMatchObject({
      reportVersion: 1,
      name: '@example/router',
      version: 2,
      latestVersion: 3,
      originalId: caseEvidence('publish').packageId,
      trustedRoot: 'custom',
      attestation: {
        repository: 'https://github.com/example-org/router',
        commit: '9505cacb7c710ed17125fcc6cb3669e8ddca6c8c',
      },
    });
    expect(report.dependencies).toHaveLength(31);
    expect(report.dependencies[0]).toMatchObject({ packageId: fullId('1'), verdict: 'system' });
  });

  test('only an unknown signer is worth a refresh of the root', async () => {
    expect((await examine(caseEvidence('unknown-authority'), caseTrust())).unknownTrust).toBe(true);
    expect((await examine(caseEvidence('edited-statement'), caseTrust())).unknownTrust).toBe(false);
  });
});

describeShared('a service that lies or lags', () => {
  const other = fullId('abc');
  const otherDigest = '3tS1EEjgEeph7JwnjLHzVA8VCqzd5qU2NRsiaf1t2Z1r';

  test.for([
    [
      'another object',
      () => changed('publish', (e) => (e.objectBcs = caseEvidence('upgrade').objectBcs)),
    ],
    ['a cut object', () => changed('publish', (e) => (e.objectBcs = e.objectBcs.slice(0, 400)))],
    [
      "another package's record",
      () => changed('publish', (e) => (e.registry.package_address = other)),
    ],
    ["another version's record", () => changed('publish', (e) => (e.registry.version = 2))],
    [
      'a name that is no name',
      () => changed('publish', (e) => (e.registry.name = '@example/\u202eretuor')),
    ],
    [
      'a lineage with another ID at this version',
      () => changed('upgrade', (e) => (e.lineage[1].packageId = other)),
    ],
    [
      'a lineage with another first version',
      () => changed('upgrade', (e) => (e.lineage[0].packageId = other)),
    ],
    ['a module left out', () => withObject('publish', (stored) => stored.moduleMap.delete('volo'))],
    [
      'a module added',
      () => withObject('publish', ({ moduleMap }) => moduleMap.set('more', moduleMap.get('volo'))),
    ],
    [
      'a dependency left out',
      () => withObject('publish', (stored) => stored.linkageTable.delete(fullId('2'))),
    ],
    [
      'a dependency swapped',
      () =>
        withObject(
          'publish',
          (stored) => (stored.linkageTable.get(fullId('2')).upgradedId = other),
        ),
    ],
    [
      'the wrong creating transaction',
      () =>
        withObject('publish', (_, object, evidence) => {
          object.previousTransaction = evidence.lineage[0].transaction = otherDigest;
        }),
    ],
    [
      'a signed transaction under an ID that it did not create',
      () =>
        withObject('upgrade', (stored, _, evidence) => {
          stored.id = evidence.packageId = other;
          evidence.registry.package_address = evidence.lineage[1].packageId = other;
        }),
    ],
    [
      'bytes after the transaction',
      () =>
        changed('publish', (e) => {
          e.transactionBcs = Buffer.concat([
            Buffer.from(e.transactionBcs, 'base64'),
            Buffer.of(0),
          ]).toString('base64');
        }),
    ],
    [
      'a gap in the lineage',
      () => changed('provenance-of-newer-version', (e) => e.lineage.splice(1, 1)),
    ],
    ['no lineage', () => changed('provenance-of-unrelated-package', (e) => (e.lineage = []))],
  ])('with %s accuses nobody and proves nothing', async ([, evidence]) => {
    expect(await judged(evidence())).toBe('unavailable inconsistent-data');
  });

  test('a claim that the node has not heard of is not called foreign', async () => {
    const evidence = changed(
      'provenance-of-unrelated-package',
      (e) => (e.claimedTransactionKnown = false),
    );
    expect(await judged(evidence)).toBe('unavailable transaction-missing');
  });

  test("another version's provenance is recognised when the node forgot its transaction", async () => {
    const evidence = changed(
      'provenance-of-newer-version',
      (e) => (e.lineage[1].transaction = null),
    );
    expect(await judged(evidence)).toBe('registered other-version');
  });

  test("another package's name is not shown", async () => {
    const evidence = changed('publish', (e) => (e.registry.package_address = other));
    expect((await verify(evidence, caseTrust())).name).toBeNull();
  });
});

describeShared('generations of keys', () => {
  test('the newest wins, and a broken one is not mended from an older one', async () => {
    const evidence = changed('keys-at-app-level', (e) => {
      e.registry.package_info.metadata = { prov_tx: e.lineage[0].transaction };
    });
    expect(await judged(evidence)).toBe('failed malformed');
  });

  test('a stale older key is passed over', async () => {
    const stale = caseEvidence('upgrade').lineage[1].transaction;
    expect(await judged(changed('publish', (_, metadata) => (metadata.prov_tx_ = stale)))).toBe(
      'verified',
    );
  });

  test('a lone tx_digest beside the name claims nothing', async () => {
    const evidence = changed(
      'no-provenance',
      (e) => (e.registry.metadata.tx_digest = 'see our blog'),
    );
    expect(await judged(evidence)).toBe('registered no-provenance');
  });

  test('a claimed transaction that is no digest is malformed', async () => {
    expect(await judged(changed('publish', (_, metadata) => (metadata.prov_tx = 'soon')))).toBe(
      'failed malformed',
    );
  });

  test("earlier metadata is judged in full, in place of today's", async () => {
    const from = (name) =>
      changed('provenance-of-newer-version', (e) => {
        e.history = {
          objectVersion: 7,
          metadata: caseEvidence(name).registry.package_info.metadata,
        };
      });
    expect(await verify(from('publish'), caseTrust())).toMatchObject({
      verdict: 'verified',
      fromHistory: true,
    });
    expect(await judged(from('other-bytecode'))).toBe('failed bytecode');
  });
});

describeShared('a file of several bundles', () => {
  test('needs one that passes every check', async () => {
    expect(await judged(withLines('{', lineOf('other-bytecode'), '', lineOf('publish')))).toBe(
      'verified',
    );
  });

  test('does not pool the checks that different bundles pass', async () => {
    const lines = [
      lineOf('generator-on-a-branch'),
      lineOf('other-bytecode'),
      lineOf('other-repository'),
    ];
    expect(await judged(withLines(...lines))).toBe('failed bytecode');
  });

  test('accuses nobody while one of them cannot be judged', async () => {
    const lines = [lineOf('other-bytecode'), lineOf('real-bare-envelope')];
    expect(await judged(withLines(...lines))).toBe('unavailable unsupported');
  });

  test('may hold 32 and no more', async () => {
    const filler = (count) => Array.from({ length: count }, () => '{}');
    expect(await judged(withLines(...filler(31), lineOf('publish')))).toBe('verified');
    expect(await judged(withLines(...filler(32), lineOf('publish')))).toBe('unavailable too-large');
  });

  test('is refused over 1 MB, and malformed when empty or not Base64', async () => {
    expect(await judged(withLines(lineOf('publish'), ' '.repeat(800_000)))).toBe(
      'unavailable too-large',
    );
    expect(await judged(withLines(''))).toBe('failed malformed');
    expect(await judged(changed('publish', (_, metadata) => (metadata.prov_jsonl_0 = '%')))).toBe(
      'failed malformed',
    );
  });
});
