import type { VNode } from 'preact';
import { rich } from '../../base/translator';
import type { RebuildReport } from '../../rebuild/report';
import type { FunctionView, ModuleView } from '../../sui/bytecode/module-views';
import { treeLink } from '../report-parts/source-links';
import { isOwn, PlaceLink } from './source-details';
import { t } from './text';

export interface SourcedFunction extends FunctionView {
  /** Present where the names are from a source that was rebuilt. */
  source?: { line: number; href: string | null };
}

/** The modules with names and lines from a source that reproduced them, in place of any claimed. */
export function withSourceNames(modules: ModuleView[], report: RebuildReport): ModuleView[] {
  const { repository = null, commit = null } = report.source ?? {};
  const sources = new Map(report.functions.map((it) => [`${it.module}::${it.name}`, it]));
  return modules.map((module) => ({
    ...module,
    functions: module.functions.map((fun): SourcedFunction => {
      const found = sources.get(`${module.name}::${fun.name}`);
      const names = found?.parameters ?? [];
      const parameters = fun.parameters.map(({ type }, at) => ({ name: names[at] ?? null, type }));
      // The search box looks through this.
      const signature = `${fun.signature} ${names.join(' ')}`;
      if (!found) return { ...fun, parameters };
      const page = commit && treeLink(repository, commit, found.file).href;
      const href = page && `${page.replace(`/tree/${commit}/`, `/blob/${commit}/`)}#L${found.line}`;
      return { ...fun, parameters, signature, source: { line: found.line, href } };
    }),
  }));
}

export function SourceNamesNote({ report }: { report: RebuildReport }): VNode {
  const source = report.source && <PlaceLink place={report.source} />;
  return <>{rich(t(isOwn(report) ? 'names_yours' : 'names_source'), { source })}</>;
}
