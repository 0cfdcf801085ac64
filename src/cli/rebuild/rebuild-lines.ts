import wording from '../../../locales/en/rebuild.json';
import { rich, translator } from '../../base/translator';
import { differenceMessages, linkageMessage, shortRevision } from '../../rebuild/explain';
import type { NamedBack } from '../../rebuild/named-back';
import type { Place, Progress, RebuildReport, Warning } from '../../rebuild/report';
import type { ModuleChange, ModulesDiff } from '../../sui/bytecode/diff-types';
import type { Report } from '../../verify/report';
import { section, table } from '../output';
import { codeText, verdictText } from '../report-lines';

const WARNINGS = {
  'foreign-framework': wording.foreign_framework,
  'unconfirmed-framework': wording.unconfirmed_framework,
  'unconfirmed-commit': `${wording.unconfirmed_commit_title}. ${wording.unconfirmed_commit}`,
  'outside-modules': wording.outside_modules,
};

const NAMED = {
  named: wording.named_named,
  'not-named': wording.named_not_named,
  unknown: wording.named_unknown,
};

const OTHER = {
  'bytecode-version': wording.other_bytecode_version,
  friends: wording.other_friends,
  constants: wording.other_constants,
  layout: wording.other_layout,
};

const t = translator(wording);

export function progressLine(progress: Progress): string {
  return t(`stage_${progress.stage}`, progress);
}

export function namedBackText({ status, detail }: NamedBack): string {
  return `${NAMED[status]}. ${detail}`;
}

export function rebuildLines(
  report: RebuildReport,
  provenance: Report,
  namedBack: NamedBack | null,
  offline: boolean,
): string[] {
  const { source, compiler, framework, dependencies, differences, failure, linkage, warnings } =
    report;
  const compilers = compiler.recorded ? 'compiler_recorded' : 'compiler_unrecorded';
  return [
    headline(report),
    ...(failure?.retryAt ? [`Try again after ${failure.retryAt}, or set GITHUB_TOKEN.`] : []),
    ...warnings.map((warning) => `Warning: ${warningText(warning)}`),
    ...(provenance.verdict === 'failed'
      ? ['Its provenance fails, whatever the rebuild finds.']
      : []),
    '',
    ...table([
      ['Package', report.packageId],
      ['Name', provenance.name],
      ['Version', provenance.version?.toString()],
      ['Network', report.network],
      ['Provenance', verdictText(provenance)],
      ['Code', report.code && codeText(report.code, offline)],
      ['Repository', source?.repository],
      ['Commit', source && commitText(source)],
      ['Recorded in', source?.recordedIn],
      ['Folder', source?.path],
      ['Named by', source && wording[`origin_${source.origin}`]],
      ['Listing', namedBack && namedBackText(namedBack)],
      ['Compiler', compiler.used && t(compilers, compiler)],
      [
        'Framework',
        framework &&
          t(`framework_${framework.chosenBy}`, {
            revision: shortRevision(framework.revision),
          }),
      ],
    ]),
    ...section(wording.output, failure?.output?.split(/\r?\n/) ?? []),
    ...section('Differences', differences ? differenceLines(differences) : []),
    ...section(
      wording.linkage_title,
      linkage.map((it) => t(linkageMessage(it), { name: it.dependency, ...it })),
    ),
    ...section(
      'Dependencies',
      table(
        dependencies.map((it) => [
          it.name,
          [it.repository, it.path, commitText(it)].filter(Boolean).join('  '),
        ]),
      ),
    ),
    ...(offline ? ['', "The package's name and network are the file's own claims."] : []),
  ];
}

function headline(report: RebuildReport): string {
  const { outcome, failure, linkage } = report;
  if (outcome === 'could-not-build')
    return `could not build (${failure?.cause}): ${failure?.detail}`;
  if (outcome === 'reproduced') {
    const other = linkage.length > 0 ? ` ${wording.linkage_title}.` : '';
    return `reproduced: ${wording.reproduced_note}${other}`;
  }
  const sentences = differenceMessages(report).map(({ key, values }) => t(key, values));
  return `${outcome}: ${sentences.join(' ')}`;
}

function commitText({ commit, ref }: Place): string | null {
  return ref ? t('resolved', { commit, ref }) : commit;
}

function warningText(warning: Warning): string {
  const text = rich(WARNINGS[warning.kind], {
    names: 'dependency' in warning ? warning.dependency : '',
  }).join('');
  return 'detail' in warning && warning.detail ? `${text} ${warning.detail}` : text;
}

function differenceLines({ modules, unchangedModules: equal }: ModulesDiff): string[] {
  return [
    t('modules_equal', { equal, total: equal + modules.length }),
    ...modules.flatMap((module) => [
      `module ${module.name}: ${wording[`module_${module.change}`]}`,
      ...moduleLines(module).map((line) => `  ${line}`),
    ]),
  ];
}

function moduleLines({ functions, datatypes, other, problem }: ModuleChange): string[] {
  const members = [...functions, ...datatypes].flatMap(({ change, before, after }) => {
    const what = wording[`member_${change}`];
    if (!before || !after || before === after) return [`${what}: ${after ?? before}`];
    return [`${what}:`, `  ${wording.on_chain} ${before}`, `  ${wording.in_source} ${after}`];
  });
  return [...members, ...other.map((kind) => OTHER[kind]), ...(problem ? [problem] : [])];
}
