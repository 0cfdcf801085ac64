import type { AuthorityView } from '../../lookup/authority/views';
import type { VersionsView } from '../../lookup/facts/views';
import type { PackageRef, ReportView } from '../../lookup/views';
import type { Async } from '../kit/use-async';
import type { Answers } from '../packages/use-verdicts';

/** What every section of a live report is given. A section draws itself in a `ReportSection`. */
export interface SectionProps {
  /** The same object for as long as the report is open, so it can be a hook's dependency. */
  target: PackageRef;
  view: Async<ReportView>;
  versions: Async<VersionsView>;
  authority: Async<AuthorityView>;
  dependencies: Answers;
}
