import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  commitLink,
  runLink,
  treeLink,
  workflowLink,
} from '../../../src/ui/report-parts/source-links';

const repository = 'https://github.com/org/repo';
const signed = { repository, commit: 'abc123' };

test("the repository's own workflow is linked at the signed commit, not at a branch that moves", () => {
  expect(workflowLink(`${repository}/.github/workflows/go.yml@refs/heads/main`, signed)).toEqual({
    label: 'go.yml@main',
    href: `${repository}/blob/abc123/.github/workflows/go.yml`,
  });
});

test("another repository's workflow is shown with that repository", () => {
  const other = 'https://github.com/other/builder';
  expect(workflowLink(`${other}/.github/workflows/go.yml@refs/tags/v2.1.0`, signed)).toEqual({
    label: 'other/builder: go.yml@v2.1.0',
    href: `${other}/blob/refs/tags/v2.1.0/.github/workflows/go.yml`,
  });
});

test('a signer that is no workflow is shown as it is, with no link', () => {
  expect(workflowLink('someone@example.com', signed)).toEqual({
    label: 'someone@example.com',
    href: null,
  });
});

test('a commit is linked on GitHub, however the repository is spelled, and nowhere else', () => {
  expect(commitLink(`${repository}.git`, 'abc').href).toBe(`${repository}/commit/abc`);
  expect(commitLink('https://github.com.example/org/repo', 'abc').href).toBeNull();
  expect(commitLink(null, 'abc').href).toBeNull();
});

test('a run on another host is shown with that host', () => {
  expect(runLink(`${repository}/actions/runs/7`, repository).label).toBe('runs/7');
  expect(runLink('https://a.example/runs/7', repository).label).toBe('https://a.example/runs/7');
});

test('no tag or folder makes a link that leaves the repository', () => {
  const piece = fc.oneof(fc.constantFrom('..', '%2e%2e', '/', '\\', '?', '\ud800'), fc.string());
  const path = fc.array(piece).map((pieces) => pieces.join(''));
  fc.assert(
    fc.property(path, path, (tag, folder) => {
      const { href } = treeLink(repository, tag, folder);
      return href === null || new URL(href).href.startsWith(`${repository}/tree`);
    }),
    { seed: 1 },
  );
});
