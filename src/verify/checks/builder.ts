import { readStatement, type Statement } from '../../provenance/statement';
import { failed, quoted, unavailable, type Outcome } from '../outcome';
import type { Signed } from './signature';

/** An enterprise can have its name put after the issuer's address. */
const GITHUB_ACTIONS = /^https:\/\/token\.actions\.githubusercontent\.com(?:\/[\w-]+)?$/;

/** Early attestations give this as their builder, and not the workflow that signed. */
const HOSTED_RUNNER = 'https://github.com/actions/runner/github-hosted';

const SIGNERS = {
  generator: {
    pattern:
      /^https:\/\/github\.com\/slsa-framework\/slsa-github-generator\/\.github\/workflows\/generator_generic_slsa3\.yml@refs\/tags\/v\d+\.\d+\.\d+$/,
    title: 'a release of the SLSA generator',
  },
  attestation: {
    pattern: /^https:\/\/github\.com\/[^/]+\/[^/]+\/\.github\/workflows\/[^/]+@.+$/,
    title: 'a GitHub Actions workflow',
  },
};

/** The signer is an accepted one. Its identity is the certificate's, never the statement's. */
export function checkBuilder({ attestation, payloadType, payload }: Signed): Outcome<Statement> {
  const { issuer, runner, signer } = attestation;
  if (!GITHUB_ACTIONS.test(issuer ?? '')) {
    return failed('builder', `The signer's issuer is ${quoted(issuer)}, not GitHub Actions.`);
  }
  if (runner !== 'github-hosted') {
    return failed('builder', `The runner is ${quoted(runner)}, not one that GitHub hosts.`);
  }
  const statement = readStatement(payloadType, payload);
  if (!statement) {
    const kinds = 'SLSA generator provenance nor a GitHub artifact attestation';
    return unavailable('unsupported', `What was signed is neither ${kinds}.`);
  }
  const { pattern, title } = SIGNERS[statement.kind === 'generator' ? 'generator' : 'attestation'];
  if (!pattern.test(signer))
    return failed('builder', `The signer, ${quoted(signer)}, is not ${title}.`);
  if (statement.builderId !== (statement.kind === 'early-attestation' ? HOSTED_RUNNER : signer)) {
    const builder = quoted(statement.builderId);
    return failed(
      'builder',
      `The statement names ${builder} as builder, but ${quoted(signer)} signed.`,
    );
  }
  return { value: statement, detail: `Signed by ${title}, on a runner that GitHub hosts.` };
}
