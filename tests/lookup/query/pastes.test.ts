import { Transaction } from '@mysten/sui/transactions';
import { expect, test } from 'vitest';
import { parseQuery } from '../../../src/lookup/query/parse-query';
import { parseTransaction } from '../../../src/sui/transaction/parse-transaction';
import { describeShared, sharedText } from '../../support/shared';

const V = '0x0ce90717ec5f301c84c0be83893ab8cb64e6fe574f627c040b16ec4b1f87fbb6';
const W = `0x${'ab12'.repeat(16)}`;
const DIGEST = 'C2L7ChM9DQcAhugbfNQjNL7aVQEZcCdSAyxA7muSqon7';
const page = (id) => `https://suiscan.xyz/testnet/object/${id}`;

test.for([
  `[${V}]`,
  `["${V}"]`,
  `[x](${page(V)})`,
  `[${V}](${page(V)})`,
  `[0x0ce9…fbb6](${page(V)} "title")`,
  `[${V}](https://docs.example/intro)`,
  `<a href="${page(V)}?tab=code&amp;x=1">here</a>`,
  `**${V}**`,
  `_${V}_`,
  `~~${V}~~`,
  `${V}?`,
  `「${V}」`,
  `PackageID: ${V}`,
  `PackageID:${V}`,
  `PACKAGE_ID=${V}`,
  `package-${V}`,
  `│  │ PackageID: ${V}   │`,
  `published-at = "${V}"`,
  `{ "packageId": "${V}", "version": 1 }`,
  `{ packageId: '${V}' }`,
  `\u202a${V}\u202c`,
  `\u2066${V}\u2069`,
  `\u001b[32m${V}\u001b[0m`,
  `\`\`\`sh\nsui client object ${V}\n\`\`\``,
  `> Is ${V} the real one? I mean ${V.toUpperCase()}.`,
  `the id is ${V.slice(2)}.`,
  `${V} 2`,
  `${V.slice(0, 33)}\n${V.slice(33)}`,
  `${V}%3A%3Am%3A%3AT`,
  `${V}%253A%253Am%253A%253AT`,
])('%j gives the ID', (text) => {
  expect(parseQuery(text)).toMatchObject({ kind: 'id', id: V });
});

test.for([
  [`${V}%3A%3Am%3A%3AT%3C${W}%3A%3An%3A%3AU%3E`, `::m::T<${W}::n::U>`],
  [`type: **${V}::my\\_pool::T&lt;${W}::n::U&gt;**.`, `::my_pool::T<${W}::n::U>`],
  [`_${V}::m::T_`, '::m::T'],
  [`<${V}::m::T<u8>>`, '::m::T<u8>'],
  [`${V} has ${V}::m::f`, '::m::f'],
])('%j keeps its member', ([text, member]) => {
  expect(parseQuery(text)).toMatchObject({ id: V, member });
});

test("a link's network is kept", () => {
  expect(parseQuery(`${V} (see ${page(V)}).`).network).toEqual({ name: 'testnet' });
});

test.for([
  ['mvr add @org/app', null],
  ['mvr add @org/app --network mainnet', null],
  ['app = { r.mvr = "@org/app/3" }', 3],
  ['Try org.sui/app.', null],
  ['%40org%2Fapp', null],
  ['[@org/app](https://www.moveregistry.com/package/@org/app)', null],
  ['https://www.moveregistry.com/package/@org/app/2/versions', 2],
])('%j gives the name', ([text, version]) => {
  expect(parseQuery(text)).toMatchObject({ kind: 'name', name: '@org/app', version });
});

test.for([`Transaction Digest: ${DIGEST}`, `digest=${DIGEST}.`, `["${DIGEST}"]`])(
  '%j gives the digest',
  (text) => expect(parseQuery(text)).toMatchObject({ kind: 'transaction', input: DIGEST }),
);

test.for([
  ['@org/app 2', /write @org\/app\/2/],
  ['@org/app v2', /write @org\/app\/2/],
  ['@org/app@2', /plain number/],
  ['use @org/\u0430pp', /not a name/],
  ['use @org/app.evil', /not a name/],
  ['@my org/app', /not a package ID/],
  ['0x2 3', /1 of an ID's 64/],
  [`id ${V.slice(0, 40)} ${V.slice(40)}`, /38 of an ID's 64/],
  [`id: ${V}ff`, /at most 64/],
  ['see 0x0ce9...fbb6', /is shortened/],
  [`https://example.test/a?b=${V}`, /not of an explorer/],
])('%j is refused, and no words are joined', ([text, cause]) => {
  expect(() => parseQuery(text)).toThrow(cause);
});

test.for([
  `["${V}","${W}"]`,
  `[${V}](${page(W)})`,
  `[0xab12…ab12](${page(V)})`,
  `[@org/app](${page(V)})`,
  `[${V}](https://example.test/${W})`,
  `{"a":"${V}","b":"${W}"}`,
  `${V}/${W}`,
  `${V}-${W}`,
  `${V}%20${W}`,
  `${V} ${W.slice(2)}`,
  `${V.slice(2)}\n${W.slice(2)}`,
  `${V}::m::T ${V}::m::T<${W}::n::U>`,
  `${page(V)}/${W}`,
  `${page(V)}?compare=${W}`,
  `${page(V)}#${W}`,
  `${page(V)}?with=%40org%2Fapp`,
  `${page(V)},${page(W)}`,
  `${page(V)} ${page(V).replace('testnet', 'mainnet')}`,
  `https://suiscan.xyz/mainnet/swap/${V}::a::A/${W}::b::B`,
  `https://dapp.example/swap/${V}::a::A/${W}::b::B`,
  '@org/app/1 and @org/app/2',
  `@org/app is ${V}`,
])('%j is refused as several', (text) => {
  expect(() => parseQuery(text)).toThrow(/more than one thing/);
});

async function built(target) {
  const tx = new Transaction();
  tx.moveCall({ target, arguments: [tx.pure.option('address', W)] });
  const bytes = Buffer.from(await tx.build({ onlyTransactionKind: true }));
  return { bytes, json: await tx.toJSON(), base64: bytes.toString('base64') };
}
const { bytes, json, base64 } = await built(`${V}::m::f`);
const other = await built(`${W}::m::f`);

test.for([
  ['Base64 of its JSON', btoa(json)],
  ['hex of its JSON', Buffer.from(json).toString('hex')],
  ['its JSON as a string', JSON.stringify(json)],
  ['a fenced block', `\`\`\`json\n${json}\n\`\`\``],
  ['a list of numbers', `[${[...bytes]}]`],
  ['a list with no brackets', `${[...bytes]}`],
  ["Node's print", `Uint8Array(${bytes.length}) [\n ${[...bytes].join(', ')}\n]`],
  ["a Uint8Array's JSON", JSON.stringify(new Uint8Array(bytes))],
  ["a Buffer's JSON", JSON.stringify(bytes)],
  ['a field', JSON.stringify({ sender: W, txBytes: base64 })],
  ['a field of JSON', JSON.stringify({ transaction: json })],
  ['a nested object', `{"data":{"tx":${json}}}`],
  ['a JSON-RPC call', JSON.stringify({ method: 'sui_dryRunTransactionBlock', params: [base64] })],
  ['a log line', `tx: ${json}`],
  ['JSON in a sentence', `Is this fine? ${json} Thanks!`],
  ['Base64 of JSON in a sentence', `Is this fine? ${btoa(json)}`],
  [
    'ragged lines after a label',
    `tx:\n${base64.slice(0, 61)}\n${base64.slice(61, 70)} ${base64.slice(70)}`,
  ],
  ['a command', `sui keytool decode-or-verify-tx --tx-bytes ${base64}`],
  ['a sentence', `Approve ${base64} please`],
  ['wrapped lines', base64.replace(/.{76}/g, '$&\n')],
])('a transaction is taken out of %s', ([, text]) => {
  const query = parseQuery(text);
  expect(query.kind).toBe('transaction');
  expect(parseTransaction(query.input).commands).toEqual(parseTransaction(base64).commands);
});

test.for([
  JSON.stringify([base64, other.base64]),
  JSON.stringify({ a: JSON.parse(json), b: [...other.bytes] }),
  `${base64}\n${other.base64}`,
  `${base64} ${W}`,
  `${base64.replace(/=+$/, '')} ${other.base64}`,
  `${W} [${[...bytes]}]`,
  `${W} ${btoa(json)}`,
])('a transaction beside something else is refused (%#)', (text) => {
  expect(() => parseQuery(text)).toThrow(/more than one thing/);
});

describeShared('real pastes', () => {
  test("Aftermath's wrapped swap is its transaction", () => {
    const text = sharedText('data/transactions/aftermath-wrapped.json');
    expect(parseQuery(text).input).toBe(JSON.parse(text).serializedTransaction);
  });
});
