import { httpsUrl } from '../../base/https-url';

/** Text to show, and the page behind it where we know the host's layout. */
export interface SourceLink {
  label: string;
  href: string | null;
}

const REPOSITORY = /^https:\/\/github\.com\/[\w-]+\/(?!\.\.?$)[\w.-]+$/;
const WORKFLOW = /^(https:\/\/github\.com\/[^/]+\/[^/]+)\/(\.github\/workflows\/[^@]+)@(.+)$/s;

/** A page inside a GitHub repository. No part of `path` can lead out of that repository. */
function pageOf(repository: string | null, path: string): string | null {
  const base = repository?.replace(/(\.git)?\/?$/, '');
  const segments = path.split('/').filter((segment) => segment !== '' && segment !== '.');
  if (!base || !REPOSITORY.test(base) || segments.includes('..')) return null;
  return [base, ...segments.map((segment) => encodeURIComponent(segment.toWellFormed()))].join('/');
}

const shortRef = (ref: string): string => ref.replace(/^refs\/(heads|tags)\//, '');

export function commitLink(repository: string | null, commit: string): SourceLink {
  return { label: commit, href: pageOf(repository, `commit/${commit}`) };
}

export function treeLink(repository: string | null, ref: string, folder = ''): SourceLink {
  return { label: ref, href: pageOf(repository, `tree/${ref}/${folder}`) };
}

/**
 * A workflow of the signing repository is linked at the signed commit, since its branch moves on.
 * One of another repository is shown with that repository.
 */
export function workflowLink(
  workflow: string,
  signed: { repository: string | null; commit: string | null },
): SourceLink {
  const [, repository, file, ref] = WORKFLOW.exec(workflow) ?? [];
  if (!repository || !file || !ref) return { label: workflow, href: null };
  const own = repository === signed.repository;
  const name = `${file.slice('.github/workflows/'.length)}@${shortRef(ref)}`;
  return {
    label: own ? name : `${repository.slice('https://github.com/'.length)}: ${name}`,
    href: pageOf(repository, `blob/${(own && signed.commit) || ref}/${file}`),
  };
}

export function runLink(run: string, repository: string | null): SourceLink {
  const href = httpsUrl(run)?.href ?? null;
  const prefix = `${repository}/actions/`;
  return { label: href?.startsWith(prefix) ? href.slice(prefix.length) : (href ?? run), href };
}
