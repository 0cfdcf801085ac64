import type { Doubt, LinkageDifference, RebuildReport } from './report';

// Which message of locales/en/rebuild.json says what, for the screen and the terminal alike.

const DOUBTS = {
  'abort-lines': 'doubt_abort_lines',
  compiler: 'doubt_compiler',
  framework: 'doubt_framework',
  commit: 'doubt_commit',
  dependencies: 'doubt_dependencies',
  layout: 'doubt_layout',
} as const;

interface Message {
  key:
    | (typeof DOUBTS)[Doubt['kind']]
    | 'doubt_compiler_recorded'
    | 'differs_despite'
    | 'differs_note'
    | 'inconclusive_note';
  values: Record<'used' | 'recorded' | 'names', string>;
}

const MOST_NAMED = 12;

/** The sentences about bytes that differ. Where the doubts decide, they come first. */
export function differenceMessages({ outcome, doubts = [], compiler }: RebuildReport): Message[] {
  const values = { used: compiler.used ?? '', recorded: compiler.recorded ?? '', names: '' };
  const said = doubts.map((doubt): Message => {
    const isOther = doubt.kind === 'compiler' && compiler.recorded !== null;
    const key = isOther ? 'doubt_compiler_recorded' : DOUBTS[doubt.kind];
    return { key, values: { ...values, names: namesOf(doubt) } };
  });
  const firm = doubts.length > 0 ? 'differs_despite' : 'differs_note';
  const key = outcome === 'inconclusive' ? 'inconclusive_note' : firm;
  return outcome === 'inconclusive' ? [...said, { key, values }] : [{ key, values }, ...said];
}

function namesOf(doubt: Doubt): string {
  const names = 'names' in doubt ? doubt.names : [];
  return [...names.slice(0, MOST_NAMED), ...(names.length > MOST_NAMED ? ['…'] : [])].join(', ');
}

export function linkageMessage({
  inSource,
  dependency,
}: LinkageDifference): `linkage_${'other' | 'unpinned' | 'missing'}` {
  if (inSource) return 'linkage_other';
  return dependency ? 'linkage_unpinned' : 'linkage_missing';
}

/** A hash is cut short, and a tag or branch is left whole. */
export function shortRevision(revision: string): string {
  return /^[0-9a-f]{40}$/.test(revision) ? revision.slice(0, 12) : revision;
}
