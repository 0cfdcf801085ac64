import type { FunctionComponent, VNode } from 'preact';
import type { VersionsView } from '../../lookup/facts/views';
import type { PackageRef, ReportView } from '../../lookup/views';
import type { Report } from '../../verify/report';
import { Authority } from '../facts/authority';
import { Changes } from '../facts/changes';
import { Dependencies } from '../facts/dependencies';
import { Modules } from '../facts/modules';
import { Versions } from '../facts/versions';
import type { Async } from '../kit/use-async';
import type { Answers } from '../packages/use-answers';
import { RebuildSection } from '../rebuild/rebuild-section';
import { AttestationSection } from './attestation';
import { Checks } from './checks';
import { ListingSection } from './listing';

/** What every section of a live report is given. A section draws itself in a `ReportSection`. */
export interface SectionProps {
  /** The same object for as long as the report is open, so it can be a hook's dependency. */
  target: PackageRef;
  view: Async<ReportView>;
  versions: Async<VersionsView>;
  dependencies: Answers;
}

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
