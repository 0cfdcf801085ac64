import type { TransactionEvidence } from '../../explain/evidence';
import { explain } from '../../explain/explain';
import type { Explanation } from '../../explain/explanation';
import { NOTHING_ASKED, type Inquiry } from '../../explain/inquiry';
import type { Trust } from '../../provenance/sigstore/trust';
import type { Report } from '../../verify/report';
import { verify } from '../../verify/verify';
import { checkOfAnswer } from '../package-status';
import { summaryOf } from '../summary';

/** Explains evidence with no network. Each verdict is worked out again from its package's evidence. */
export async function explainFile(
  evidence: TransactionEvidence,
  trust: Trust,
): Promise<{ explanation: Explanation; reports: Map<string, Report> }> {
  const bare = explain(evidence);
  const given = new Map(evidence.packages?.map((it) => [`${it.network} ${it.packageId}`, it]));
  const reports = new Map<string, Report>();
  const checks: Inquiry['checks'] = {};
  for (const { packageId } of bare.mentions.packages) {
    const own = given.get(`${evidence.network} ${packageId}`);
    if (!own) continue;
    const report = await verify(own, trust);
    reports.set(packageId, report);
    checks[packageId] = checkOfAnswer({
      state: 'package',
      summary: summaryOf(report, 0),
      refreshing: false,
    });
  }
  const explanation = reports.size > 0 ? explain(evidence, { ...NOTHING_ASKED, checks }) : bare;
  return { explanation, reports };
}
