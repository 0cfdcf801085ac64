// Renders assets/icon.svg to the PNG files that the manifest names.
import { initWasm, Resvg } from '@resvg/resvg-wasm';
import { readFileSync, writeFileSync } from 'node:fs';

const ASSETS = new URL('../../assets/', import.meta.url);
const drawing = readFileSync(new URL('icon.svg', ASSETS), 'utf8');

await initWasm(readFileSync(new URL(import.meta.resolve('@resvg/resvg-wasm/index_bg.wasm'))));

for (const size of [16, 32, 48, 128]) {
  // The Chrome Web Store wants 96 pixels of artwork inside the 128.
  const margin = size === 128 ? 16 / 3 : 0;
  const box = [-margin, -margin, 32 + 2 * margin, 32 + 2 * margin].join(' ');
  const svg = drawing.replace(/viewBox="[^"]*"/, `viewBox="${box}"`);
  const png = new Resvg(svg, { fitTo: { mode: 'width', value: size } }).render().asPng();
  writeFileSync(new URL(`public/icons/${size}.png`, ASSETS), png);
}
