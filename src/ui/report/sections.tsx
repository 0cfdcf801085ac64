import type { FunctionComponent, VNode } from 'preact';
import type { PackageRef } from '../../lookup/views';
import type { Report } from '../../verify/report';
import { Authority } from '../facts/authority';
import { Changes } from '../facts/changes';
import { Dependencies } from '../facts/dependencies';
import { Modules } from '../facts/modules';
import { Versions } from '../facts/versions';
import { RebuildSection } from '../rebuild/rebuild-section';
import type { SectionProps } from '../report-parts/section-props';
import { AttestationSection } from './attestation';
import { Checks } from './checks';
import { ListingSection } from './listing';

type Section = FunctionComponent<SectionProps>;

/** For a section that has nothing to say until the verdict is in. */
function withReport(Part: FunctionComponent<{ report: Report; target: PackageRef }>): Section {
  return ({ view, target }): VNode | null =>
    view.state === 'ready' ? <Part report={view.value.report} target={target} /> : null;
}

/** The two columns of the full page. The popup shows one after the other. */
export const COLUMNS: Record<'main' | 'side', Section[]> = {
  main: [
    withReport(AttestationSection),
    withReport(Checks),
    withReport(RebuildSection),
    Changes,
    Modules,
  ],
  side: [Authority, Versions, Dependencies, withReport(ListingSection)],
};
