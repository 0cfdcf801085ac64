import type { X509Certificate } from '@sigstore/core';
import type { TrustMaterial } from '@sigstore/verify';
import { settle } from './adapter/settle';
import { Certificate } from './certificate';

export type Authority = TrustMaterial['certificateAuthorities'][number];

/** A certificate of the trusted root. Who signed it depends on no bundle, so it is checked once. */
class AuthorityCertificate extends Certificate {
  readonly #signers = new Set<X509Certificate>();

  async learnSigner(chain: X509Certificate[]): Promise<void> {
    for (const issuer of chain.filter(({ subject }) => subject.equals(this.issuer))) {
      const settled = await settle(() => super.verify(issuer));
      if ('value' in settled && settled.value) this.#signers.add(issuer);
    }
  }

  override verify(issuer: X509Certificate = this): boolean {
    return this.#signers.has(issuer) || super.verify(issuer);
  }
}

/** The same authority, with the signatures inside its own chain checked ahead of any bundle. */
export async function prepareAuthority(authority: Authority): Promise<Authority> {
  const certChain = authority.certChain.map((parsed) => new AuthorityCertificate(parsed));
  await Promise.all(certChain.map((certificate) => certificate.learnSigner(certChain)));
  return { ...authority, certChain };
}
