import { expect, test } from 'vitest';
import { readStatement } from '../../src/provenance/statement';
import { describeRun } from '../localnet/build/workflow-run';

const [OURS, THEIRS] = ['ours', 'theirs'].map((owner) => `https://github.com/${owner}/app`);

test("the repository of a statement's workflow is among the sources that must match", () => {
  const run = {
    signer: 'github',
    repository: OURS,
    commit: 'a'.repeat(40),
    tag: 'v1',
    subject: '',
  };
  const { statement } = describeRun(run);
  statement.predicate.buildDefinition.externalParameters.workflow.repository = THEIRS;
  const { sources } = readStatement(
    'application/vnd.in-toto+json',
    Buffer.from(JSON.stringify(statement)),
  );
  expect(sources.map(({ repository }) => repository)).toEqual([`git+${OURS}`, THEIRS]);
});
