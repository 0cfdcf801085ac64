import { describe, expect, test } from 'vitest';
import { releases } from '../support/released';
import { describeShared, sharedPath } from '../support/shared';
import { runCli } from './harness/command-line';

/** Answers that a release got wrong. Its record is not held for these; `now` is. */
const CORRECTED = {
  '4c5cc80': {
    'check --evidence other-commit.evidence.json --json --trusted-root trusted-root.json': {
      why: 'the listing is unsigned, so another commit of the signing repository is only a note',
      now: { exit: 0, verdict: 'verified', reason: null },
    },
  },
};

/** The exit status and every value, by the paths that the records use. */
async function answerTo(command: string) {
  const args = command.split(' ');
  const { status, json = {} } = await runCli(
    args.map((word) => (word.endsWith('.json') ? sharedPath('cases', word) : word)),
  );
  const checks = (json.checks ?? []).map(({ id, outcome }) => [`check ${id}`, outcome]);
  return Object.fromEntries([['exit', status], ...paths(json), ...checks]);
}

function paths(value: object, prefix = '') {
  return Object.entries(value).flatMap(([key, child]) => [
    [prefix + key, child],
    ...(child instanceof Object ? paths(child, `${prefix}${key}.`) : []),
  ]);
}

describeShared('a program written against an earlier release', () => {
  describe.for(releases('command-line.json'))('$commit', ({ commit, recorded }) => {
    const corrected = CORRECTED[commit] ?? {};
    const held = Object.entries(recorded).filter(([command]) => !(command in corrected));

    test.for(held)('gets the same answer to %s', async ([command, answer]) => {
      expect(await answerTo(command)).toMatchObject(answer);
    });

    for (const [command, { why, now }] of Object.entries(corrected)) {
      test(`gets a corrected answer to ${command}: ${why}`, async () => {
        expect(await answerTo(command)).toMatchObject(now);
      });
    }
  });
});
