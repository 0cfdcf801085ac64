/** `note`: the product works, but can tell less. `skipped`: it could not or need not be tried. */
export type Outcome = 'holds' | 'fails' | 'note' | 'skipped';

export interface Result {
  outcome: Outcome;
  detail: string;
}

/** One assumption about a service, and whether it held. */
export interface Finding extends Result {
  id: string;
  title: string;
}

/** Fit for a public bug report: it has no address of the person's, and no ID of a private chain. */
export interface Diagnosis {
  doctorVersion: 1;
  network: 'mainnet' | 'testnet' | 'custom';
  endpoints: 'public' | 'custom';
  checkedAt: string;
  findings: Finding[];
}

export const holds = (detail = ''): Result => ({ outcome: 'holds', detail });
export const fails = (detail: string): Result => ({ outcome: 'fails', detail });
export const note = (detail: string): Result => ({ outcome: 'note', detail });
export const skipped = (detail: string): Result => ({ outcome: 'skipped', detail });

const MARKS = { holds: 'ok', fails: 'FAILED', note: 'note', skipped: 'not run' };

/** `program` names what ran it, with its version. */
export function diagnosisLines(diagnosis: Diagnosis, program: string): string[] {
  const { network, endpoints, checkedAt, findings } = diagnosis;
  const count = (outcome: Outcome): number =>
    findings.filter((it) => it.outcome === outcome).length;
  return [
    `${program}; ${network} network, ${endpoints} endpoints; ${checkedAt}`,
    '',
    ...findings.map(
      ({ outcome, title, detail }) =>
        `${MARKS[outcome].padEnd(8)}${title}${detail && `: ${detail}`}`,
    ),
    '',
    `Hold: ${count('holds')}. Failed: ${count('fails')}. Notes: ${count('note')}. Not run: ${count('skipped')}.`,
  ];
}
