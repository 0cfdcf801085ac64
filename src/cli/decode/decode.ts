import { InputError } from '../../base/errors';
import { decodeBytes } from '../../metadata/decode';
import { FORMATS, type Decoded, type Format } from '../../metadata/decoded';
import { parseExpectedHash } from '../../metadata/rain/expected-hash';
import type { Command } from '../arguments';
import { EXIT } from '../exit-status';
import { printError, printJson, printLines } from '../output';
import { CAPSULE_FLAGS, capsuleLines, readCapsule } from './capsule';
import { counted, decodedLines, textLines } from './decoded-lines';
import { readInput } from './input';
import { checkPicks, parsePick } from './picks';

export const decode: Command = {
  flags: ['as', 'reading', 'format', 'expect-hash', ...CAPSULE_FLAGS],
  async run(invocation) {
    const { input, flags } = invocation;
    const picks = (flags.reading ?? []).map(parsePick);
    const hash = flags['expect-hash'];
    const expected = hash === undefined ? null : parseExpectedHash(hash);
    const { bytes, encoding } = await readInput(input);
    const decoding = await decodeBytes(bytes, {
      as: flags.as === undefined ? undefined : formatOf(flags.as),
      readings: new Map(picks.map(({ path, reading }) => [path, reading])),
      formatString: flags.format,
    });
    const { decoded, problem, size } = decoding;
    if (problem !== null) {
      if (flags.json)
        printJson({ decodeVersion: 1, encoding, ...decoding, hashMatches: null, capsule: null });
      else printLines(decodedLines(decoded));
      printError(problem);
      return EXIT.usage;
    }

    checkPicks(picks, decoded);
    const formatted = flags.format === undefined ? null : formattedOf(decoded);
    const hashMatches = expected === null ? null : hashOf(decoded) === expected;
    const capsule = await readCapsule(decoded, invocation);
    if (flags.json) printJson({ decodeVersion: 1, encoding, ...decoding, hashMatches, capsule });
    else if (formatted !== null) printLines(textLines(formatted));
    else {
      const source =
        encoding === 'raw' ? '' : `, given as ${encoding === 'list' ? 'a list' : encoding}`;
      const verdict = hashMatches
        ? 'The hash is the expected one.'
        : `The hash differs from the expected 0x${expected}.`;
      const ending = hashMatches === null ? [] : ['', verdict];
      printLines([counted(size, 'byte') + source].concat(decodedLines(decoded), ending));
    }
    if (capsule && !flags.json) printLines(capsuleLines(capsule));
    return hashMatches === false ? EXIT.fails : EXIT.holds;
  },
};

function formatOf(text: string): Format {
  const format = FORMATS.find((known) => known === text.toLowerCase());
  if (format) return format;
  throw new InputError(
    `--as takes one of: ${FORMATS.join(', ')}. For a chunk's type, use --reading.`,
  );
}

function formattedOf(decoded: Decoded): string {
  if (decoded.format === 'suidouble-compressed') return formattedOf(decoded.content);
  if (decoded.format === 'suidouble' && decoded.formatted !== null) return decoded.formatted;
  throw new InputError('--format needs a suidouble container, and these bytes are not one.');
}

function hashOf(decoded: Decoded): string {
  if (decoded.format === 'rain') return decoded.keccak256;
  throw new InputError(
    "--expect-hash needs Rain metadata, and these bytes lack Rain's magic number.",
  );
}
