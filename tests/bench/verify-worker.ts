import { OIDCIssuer, SigstoreVerifier } from '@freedomofpress/sigstore-browser';
import pinned from '../../assets/sigstore/trusted_root.json';
import { parseEvidenceFile } from '../../src/explain/evidence';
import { readBundle } from '../../src/provenance/sigstore/bundle';
import { pinnedTrust } from '../../src/provenance/sigstore/pinned-root';
import { verifySignature } from '../../src/provenance/sigstore/signature';
import { parseTrust } from '../../src/provenance/sigstore/trust';
import { verify } from '../../src/verify/verify';

// The service worker of the benchmark's extension.

async function peerCheck(line) {
  const peer = new SigstoreVerifier();
  await peer.loadSigstoreRoot(pinned);
  const policy = new OIDCIssuer('https://token.actions.githubusercontent.com');
  return () => peer.verifyDsse(JSON.parse(line), policy);
}

async function checkBundle(line) {
  const result = await verifySignature(readBundle(line).bundle, pinnedTrust());
  if ('problem' in result) throw new Error(result.detail);
}

/** Both bundle checks start from the line's text with the root loaded. Each throws unless it passes. */
async function contenders({ line, evidenceText, rootText }) {
  const [evidence, trust] = [parseEvidenceFile(evidenceText), parseTrust(rootText, 'custom')];
  return {
    peer: await peerCheck(line),
    bundle: () => checkBundle(line),
    async whole() {
      const report = await verify(evidence, trust);
      if (report.verdict !== 'verified') throw new Error(report.detail);
    },
  };
}

/** Milliseconds from nothing loaded to a checked bundle. Only a worker's first call means that. */
globalThis.measureFirst = async ({ line }, who) => {
  const start = performance.now();
  await (who === 'peer' ? (await peerCheck(line))() : checkBundle(line));
  return performance.now() - start;
};

/** Milliseconds a call, for each contender and round. They take turns, in an order that rotates. */
globalThis.measure = async (inputs, { warmUp, rounds, calls }) => {
  const entries = Object.entries(await contenders(inputs));
  const times = Object.fromEntries(entries.map(([name]) => [name, []]));
  for (let round = 0; round < warmUp + rounds; round++) {
    for (let turn = 0; turn < entries.length; turn++) {
      const [name, run] = entries[(round + turn) % entries.length];
      const start = performance.now();
      for (let call = 0; call < calls; call++) await run();
      if (round >= warmUp) times[name].push((performance.now() - start) / calls);
    }
  }
  return times;
};
