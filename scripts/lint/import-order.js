import { dirname, relative, resolve, sep } from 'node:path';

const ROOT = resolve(import.meta.dirname, '../..');

const BROWSER = /^(wxt|webextension-polyfill|preact|idb)(\/|$)/;
const NODE = /^node:/;
const ANY_HOST = [BROWSER, NODE];

/**
 * A folder of `src/` imports only from the rows above its own, and no package that `without`
 * matches. What runs both in the worker and on the command line may use neither host.
 */
export const ORDER = [
  { folders: ['base'], without: ANY_HOST },
  { folders: ['sui'], without: ANY_HOST },
  { folders: ['decompile'], without: ANY_HOST },
  { folders: ['provenance'], without: ANY_HOST },
  { folders: ['verify'], without: ANY_HOST },
  { folders: ['metadata'], without: ANY_HOST },
  { folders: ['explain'], without: ANY_HOST },
  { folders: ['services'], without: ANY_HOST },
  { folders: ['sites'], without: ANY_HOST },
  { folders: ['lookup'], without: ANY_HOST },
  { folders: ['rebuild'], without: ANY_HOST },
  { folders: ['wording'], without: ANY_HOST },
  { folders: ['protocol'], without: [NODE] },
  { folders: ['storage'], without: [NODE] },
  { folders: ['worker', 'content', 'ui', 'cli'], without: [] },
];

const LOCALNET_ENTRY = 'tests/localnet';

const rowOf = (folder) => ORDER.findIndex(({ folders }) => folders.includes(folder));
const partsOf = (path) => relative(ROOT, path).split(sep);

/** Why the file may not import `source`. Null if it may. */
export function objection(file, source) {
  const [area, folder] = partsOf(file);
  const target = source.startsWith('.') ? partsOf(resolve(dirname(file), source)) : null;
  if (area !== 'src') {
    const isInternal = target?.[0] === 'tests' && target.join('/') !== LOCALNET_ENTRY;
    return isInternal ? `Of the tests, a script may import only ${LOCALNET_ENTRY}.` : null;
  }
  const row = rowOf(folder);
  if (row < 0) return `src/${folder} has no row in scripts/lint/import-order.js.`;
  if (!target) {
    const isBarred = ORDER[row].without.some((pattern) => pattern.test(source));
    return isBarred ? `src/${folder} also runs where there is no ${source}.` : null;
  }
  if (['locales', 'assets', 'node_modules', 'package.json'].includes(target[0])) return null;
  const isAllowed = target[0] === 'src' && (target[1] === folder || rowOf(target[1]) < row);
  return isAllowed ? null : `src/${folder} may not import ${target.slice(0, 2).join('/')}.`;
}

export const importOrder = {
  create(context) {
    function check({ source }) {
      const message =
        typeof source?.value === 'string' && objection(context.filename, source.value);
      if (message) context.report({ node: source, message });
    }
    return {
      ImportDeclaration: check,
      ImportExpression: check,
      ExportAllDeclaration: check,
      ExportNamedDeclaration: check,
    };
  },
};
