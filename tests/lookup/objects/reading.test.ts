import { bcs } from '@mysten/sui/bcs';
import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { displayClaims } from '../../../src/lookup/objects/claims';
import { readDisplay, readTemplates } from '../../../src/lookup/objects/read-display';
import { readObject } from '../../../src/lookup/objects/read-object';
import { readType } from '../../../src/lookup/objects/read-type';
import { tellingParts } from '../../../src/lookup/objects/type-parts';
import { fullId } from '../../../src/sui/ids';
import { decodeFields } from '../../../src/sui/layouts/fields';
import { parseTypeTag } from '../../../src/sui/values/type-syntax';
import { describeShared, sharedJson, sharedPath } from '../../support/shared';
import { useLocalnet } from '../facts/fresh-lookup';

const { net, lookup, samples, world } = await useLocalnet();
const ticketType = `${samples.noDefaultName.id}::lantern::Ticket`;
const answerWith = (display) =>
  net.faults.add('edit', {
    operation: 'RenderedDisplay',
    edit: (json) => ((json.data.object.asMoveObject.contents.display = display), json),
  });

test.for([
  ['0x2::coin::Coin<0xa::a::A>', ['a']],
  ['0x2::dynamic_field::Field<0xa::a::Key, vector<0xb0::b::B<0xc::c::C>>>', ['a', 'b0', 'c']],
  ['0xa::pool::Pool<0x2::sui::SUI, 0xa::a::A>', ['a']],
  ['0x2::coin::Coin<0x2::sui::SUI>', ['2']],
])('%s is told from a copy by the packages %j', ([type, ids]) => {
  expect(tellingParts(parseTypeTag(type)).map(({ packageId }) => packageId)).toEqual(
    ids.map(fullId),
  );
});

test('each datatype of a type moves to the version that defined it', async () => {
  const { verifiedInHistory: first, verifiedUpgrade: third } = samples;
  const { type } = await readType(
    lookup(),
    `${third.id}::pool::Pool<u8, ${third.name}::order::Order>`,
  );
  expect(type).toBe(`${first.id}::pool::Pool<u8, ${third.id}::order::Order>`);
});

test.for([
  [() => `${samples.verifiedInHistory.id}::order::Order`, /has no type order::Order/],
  [() => `${samples.objects.nft}::a::B`, /There is no package/],
  [() => '0x2::coin::Coin<0x2::sui', /not a whole Move type/],
])('a type that is not there, %#, is refused with its cause', async ([text, message]) => {
  await expect(readType(lookup(), text())).rejects.toMatchObject({
    name: 'InputError',
    message: expect.stringMatching(message),
  });
});

test('an object comes with its owner, and another one than was asked for is a fault', async () => {
  const { nft, pool } = samples.objects;
  expect((await readObject(lookup(), nft)).owner).toEqual({ kind: 'address', id: samples.account });
  expect((await readObject(lookup(), pool)).owner).toEqual({ kind: 'shared' });
  net.faults.add('edit', { edit: (json) => ((json.data.object.address = pool), json) });
  await expect(readObject(lookup(), nft)).rejects.toMatchObject({ reason: 'inconsistent-data' });
});

test('an object with a newer kind of owner keeps its type and contents', async () => {
  const { nft } = samples.objects;
  const known = await readObject(lookup(), nft);
  net.faults.add('newer-owner', { id: nft });
  expect(await readObject(lookup(), nft)).toEqual({ ...known, owner: null });
});

test('V2 templates win over V1, and of several V1 the person is told', async () => {
  expect(await readTemplates(lookup(), ticketType)).toBeNull();
  world.setDisplay(ticketType, { name: 'first' }, 1);
  world.setDisplay(ticketType, { name: 'second' }, 1);
  expect(await readTemplates(lookup(), ticketType)).toMatchObject({ version: 1, several: true });
  world.setDisplay(ticketType, { name: '{name}', link: '{url}' });
  expect(await readTemplates(lookup(), ticketType)).toMatchObject({
    version: 2,
    several: false,
    entries: [
      ['name', '{name}'],
      ['link', '{url}'],
    ],
  });
});

test('a rendered value may be any JSON, under any key', async () => {
  answerWith({ output: { constructor: 'x', traits: { glow: 1 }, gone: null }, errors: null });
  expect(await readDisplay(lookup(), samples.objects.nft)).toEqual([
    { key: 'constructor', value: 'x', error: null },
    { key: 'traits', value: '{"glow":1}', error: null },
    { key: 'gone', value: null, error: null },
  ]);
});

describeShared('real data', () => {
  test("the SDK's Boars example keeps its good keys beside those that fail", async () => {
    const { rendered, keysThatError } = sharedJson('data/display/boars.json');
    const errors = Object.fromEntries(keysThatError.map((key) => [key, 'not found']));
    answerWith({ output: rendered, errors });
    const keys = await readDisplay(lookup(), samples.objects.nft);
    expect(keys.filter(({ error }) => error).map(({ key }) => key)).toEqual(keysThatError);
    expect(displayClaims(keys)).toMatchObject({
      name: 'First Boar',
      creator: 'Chris',
      project: 'https://get-a-boar.com/',
      image: 'https://get-a-boar.com/first.png',
    });
  });

  test('the real registry objects read to their last byte, and start with their own ID', async () => {
    const records = readdirSync(sharedPath('data/mainnet'))
      .flatMap((file) => sharedJson('data/mainnet', file).outputObjects)
      .filter(({ type }) => /::(PackageInfo|MoveRegistry|AppRecord|GitInfo)>?$/.test(type));
    expect(records).toHaveLength(9);
    for (const { objectId, objectBcs } of records) {
      const { contents } = bcs.Object.fromBase64(objectBcs).data.Move;
      const { layout } = await readObject(lookup('mainnet'), objectId);
      expect(decodeFields(contents, layout).fields[0].value).toMatchObject({
        kind: 'uid',
        text: objectId,
      });
    }
  });
});
