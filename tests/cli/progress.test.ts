import { afterEach, expect, test, vi } from 'vitest';
import { printError } from '../../src/cli/output';
import { showProgress } from '../../src/cli/progress';

function writtenTo(terminal: object) {
  const written: string[] = [];
  const stderr = { ...terminal, write: (text) => written.push(text) };
  vi.spyOn(process, 'stderr', 'get').mockReturnValue(stderr);
  showProgress('Reading \x1b[2Jthe registry, page 12');
  printError('Done.');
  return written;
}

afterEach(() => void (vi.restoreAllMocks(), vi.unstubAllEnvs()));

test('a terminal gets one inert line that fits, which is erased before any output', () => {
  vi.stubEnv('TERM', 'xterm');
  const [line, ...rest] = writtenTo({ isTTY: true, columns: 20 });
  expect([line.length, line.lastIndexOf('\x1b')]).toEqual([4 + 19, 1]);
  expect(rest).toEqual(['\r\x1b[K', 'sui-provenance: Done.\n']);
});

test.for([
  ['a pipe', 'xterm', false],
  ['a dumb terminal', 'dumb', true],
])('%s gets no progress', ([, term, isTTY]) => {
  vi.stubEnv('TERM', term);
  expect(writtenTo({ isTTY })).toEqual(['sui-provenance: Done.\n']);
});
