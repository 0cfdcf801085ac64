import { bcs } from '@mysten/sui/bcs';
import { TransactionDataBuilder } from '@mysten/sui/transactions';
import { bundleFromJSON } from '@sigstore/bundle';
import { TrustedRoot } from '@sigstore/protobuf-specs';
import { toSignedEntity, toTrustMaterial, Verifier } from '@sigstore/verify';
import { expect, test } from 'vitest';
import { describeShared, sharedJson } from '../../support/shared';
import { extractParameters } from '../build/parameters';
import { renderDisplay } from '../chain/display';
import { derivedId } from '../chain/hashes';
import { storeModule } from '../chain/modules';
import { objectBytes } from '../chain/records';
import { codec } from '../chain/values';
import { addSamples } from '../samples/samples';
import { useLocalnet } from '../suite';
import { createWorld } from '../world';

const net = useLocalnet();

function verifyBundleOf({ name }) {
  const chunks = Object.entries(net.world.metadataOf(name)).filter(([key]) =>
    key.includes('jsonl'),
  );
  const line = Buffer.from(chunks.map(([, chunk]) => chunk).join(''), 'base64').toString();
  const root = toTrustMaterial(TrustedRoot.fromJSON(JSON.parse(net.trustedRoot)));
  return new Verifier(root).verify(toSignedEntity(bundleFromJSON(JSON.parse(line)))).identity;
}

test("sigstore-js accepts both kinds of signer, and refuses another authority's", () => {
  const { verified, verifiedByGithub, failedSignature } = net.samples;
  expect(verifyBundleOf(verified).subjectAlternativeName).toMatch(/generator_generic_slsa3/);
  expect(verifyBundleOf(verifiedByGithub).subjectAlternativeName).toMatch(
    /fixed-math.*release.yml/,
  );
  expect(() => verifyBundleOf(failedSignature)).toThrow();
});

test('the showcase has every verdict', () => {
  const verdicts = new Set(net.samples.showcase.featured.map(({ verdict }) => verdict));
  expect([...verdicts].sort()).toEqual([
    'failed',
    'registered',
    'system',
    'unavailable',
    'unregistered',
    'verified',
  ]);
});

test('IDs are the same on every run, though the signatures are not', async () => {
  const again = await addSamples(await createWorld('local', net.authority));
  expect(again.showcase.id).toBe(net.samples.showcase.id);
  expect(again.withDependencies.id).toBe(net.samples.withDependencies.id);
});

test('the SDK reads every transaction and its effects, and agrees on the digest', () => {
  for (const tx of net.world.chain.transactions.values()) {
    expect(TransactionDataBuilder.getDigestFromBytes(tx.bytes)).toBe(tx.digest);
    expect(bcs.TransactionEffects.parse(tx.effects()).V2.transactionDigest).toBe(tx.digest);
  }
});

test('parameters have fillers for line breaks and for mut', () => {
  const functions = extractParameters(net.samples.verifiedUpgrade.source);
  const names = (module: string, name: string) =>
    functions[module].find((fn) => fn.name === name).params.map((parameter) => parameter.name);
  expect(names('amm::pool', 'swap')).toEqual([
    '',
    'pool',
    '',
    'amount',
    '',
    'min_out',
    '',
    'ctx',
    '',
  ]);
  expect(names('amm::order', 'sell')).toEqual(['', 'ceiling']);
});

describeShared('against real data', () => {
  test('a real Publish gives the real package ID and stored modules', () => {
    const record = sharedJson('data/mainnet/mainnet-publish-92045642.json');
    const real = record.outputObjects.find(({ type }) => type === 'package');
    const { commands } = bcs.TransactionData.fromBase64(record.transactionBcs).V1.kind
      .ProgrammableTransaction;
    const stored = commands[0].Publish.modules
      .map((module) => storeModule(module, real.objectId))
      .map(({ name, bytes }) => [name, Buffer.from(bytes).toString('base64')]);
    expect(derivedId(record.digest, 0)).toBe(real.objectId);
    expect(Object.fromEntries(stored)).toEqual(real.moduleMap);
  });

  test("the stand-ins' layouts round-trip real registry objects, caps and coins", () => {
    const { chain } = net.worlds.mainnet;
    const objects = chain
      .view()
      .liveObjects()
      .filter(
        ({ checkpoint, move }) =>
          checkpoint > 0 && /PackageInfo|Field<|Registry$|UpgradeCap|Coin</.test(move?.type),
      );
    expect(objects.length).toBeGreaterThan(10);
    for (const { move } of objects) {
      expect(codec(chain.layout(move.type)).serialize(move.json()).toBytes()).toEqual(
        move.contents(),
      );
    }
    for (const object of objects) {
      const rewritten = bcs.Object.parse(objectBytes(object));
      expect(rewritten.data).toEqual(bcs.Object.parse(new Uint8Array(object.bytes())).data);
    }
  });

  test("Display V1 renders the SDK's own example", async () => {
    const { templates, fields, rendered, keysThatError } = sharedJson('data/display/boars.json');
    const { id } = await net.world.publish({
      name: 'boars',
      modules: {
        'boar.move': `module boars::boar;
          use std::string::String;
          public struct Metadata has store { age: u64 }
          public struct Boar has key {
            id: UID, img_url: String, name: String, description: String, creator: Option<String>,
            price: Option<String>, metadata: Metadata, buyer: String, full_url: sui::url::Url,
          }`,
      },
    });
    const layout = net.world.chain.layout(`${id}::boar::Boar`);
    net.world.setDisplay(layout.type, templates, 1);
    const { output, errors } = renderDisplay(net.world.chain.view(), { layout, json: fields });
    expect(output).toMatchObject(rendered);
    expect(Object.keys(errors)).toEqual(keysThatError);
  });
});
