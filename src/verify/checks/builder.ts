import { readStatement, type Statement } from '../../provenance/statement';
import { failed, quoted, type Outcome } from '../outcome';
import type { Signed } from './signature';

const GITHUB_ACTIONS = 'https://token.actions.githubusercontent.com';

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
  if (issuer !== GITHUB_ACTIONS) {
    return failed('builder', `The signer's issuer is ${quoted(issuer)}, not GitHub Actions.`);
  }
  if (runner !== 'github-hosted') {
    return failed('builder', `The runner is ${quoted(runner)}, not one that GitHub hosts.`);
  }
  const statement = readStatement(payloadType, payload);
  if (!statement) {
    const kinds = 'SLSA generator provenance nor a GitHub artifact attestation';
    return failed('builder', `What was signed is neither ${kinds}.`);
  }
  const { pattern, title } = SIGNERS[statement.kind];
  if (!pattern.test(signer))
    return failed('builder', `The signer, ${quoted(signer)}, is not ${title}.`);
  if (statement.builderId !== signer) {
    const builder = quoted(statement.builderId);
    return failed(
      'builder',
      `The statement names ${builder} as builder, but ${quoted(signer)} signed.`,
    );
  }
  return { value: statement, detail: `Signed by ${title}, on a runner that GitHub hosts.` };
}
