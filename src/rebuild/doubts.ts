import { Fault } from '../base/errors';
import { withoutAbortLines } from '../sui/bytecode/abort-lines';
import type { ModuleChange, ModulesDiff } from '../sui/bytecode/diff-types';
import { createInterner } from '../sui/bytecode/interner';
import type { Code, Instruction, MoveModule } from '../sui/bytecode/module';
import { readModule } from '../sui/bytecode/read-module';
import { withSelfAddress } from '../sui/bytecode/self-address';
import type { Attempt } from './build/attempt';
import { releaseOf } from './build/generations';
import type { Doubt } from './report';
import { UNPUBLISHED } from './resolve/package';
import type { SourceTree } from './source/tree';

type Modules = ReadonlyMap<string, Uint8Array>;

export interface Circumstances {
  recorded: string | null;
  isCommitGuessed: boolean;
  /** Whether a dependency was read from a branch. */
  isMoving(tree: SourceTree): boolean;
}

/** What had to be guessed for this build. */
export function guessesOf(attempt: Attempt, circumstances: Circumstances): Doubt[] {
  const { compiler, framework, dependencies } = attempt;
  const { recorded, isCommitGuessed, isMoving } = circumstances;
  const names = dependencies
    .filter((it) => {
      if (it.undecided || ['linked', 'unknown'].includes(it.placement.by)) return true;
      return !it.framework && isMoving(it.located.tree);
    })
    .map(({ name }) => name);
  const guesses: (Doubt | false)[] = [
    isCommitGuessed && { kind: 'commit' },
    releaseOf(recorded) !== releaseOf(compiler) && { kind: 'compiler' },
    !!framework && framework.chosenBy !== 'pinned' && { kind: 'framework' },
    names.length > 0 && { kind: 'dependencies', names },
  ];
  return guesses.filter((it) => it !== false);
}

/** `differs` only where the build was faithful, or the difference is one that no guess can make. */
export function judge(
  onChain: Modules,
  { modules: built, diff }: { modules: Modules; diff: ModulesDiff },
  guesses: Doubt[],
): { outcome: 'differs' | 'inconclusive'; doubts: Doubt[] } {
  const pairs = diff.modules.map((change) => ({
    change,
    ...compareBodies(onChain.get(change.name), built.get(change.name)),
  }));
  const lines = pairs.flatMap(({ change, moved }) => moved.map((it) => `${change.name}::${it}`));
  const layout = pairs.filter(({ change, moved }) => isIdle(change) && moved.length === 0);
  const doubts = [...guesses];
  if (lines.length > 0) doubts.unshift({ kind: 'abort-lines', names: lines });
  if (layout.length > 0) doubts.push({ kind: 'layout', names: layout.map((it) => it.change.name) });

  const has = (kind: Doubt['kind']): boolean => guesses.some((it) => it.kind === kind);
  const isFirm = ({ change, hasOtherConstant }: (typeof pairs)[number]): boolean => {
    if (isIdle(change) || has('commit')) return false;
    if (guesses.length === 0 || hasOtherConstant) return true;
    // A dependency at another address changes every signature that names its types.
    const firm = has('dependencies')
      ? ['added', 'removed']
      : ['added', 'removed', 'signature', 'changed'];
    const members = [...change.functions, ...change.datatypes];
    return change.change !== 'changed' || members.some((it) => firm.includes(it.change));
  };
  return { outcome: pairs.some(isFirm) ? 'differs' : 'inconclusive', doubts };
}

/** Nothing was found that changes what the code does. */
function isIdle({ change, functions, datatypes, other }: ModuleChange): boolean {
  if (change !== 'changed') return change === 'unreadable';
  const isFormal = other.every((kind) => kind === 'layout' || kind === 'bytecode-version');
  return isFormal && functions.length + datatypes.length === 0;
}

/** `moved`: the functions whose code differs by the line numbers in its abort codes alone. */
function compareBodies(...sides: (Uint8Array | undefined)[]) {
  const [before, after] = sides.map(read);
  const intern = createInterner();
  const found = { moved: [] as string[], hasOtherConstant: false };
  if (!before || !after) return found;
  const others = new Map(after.functions.map(({ name, code }) => [name, code]));
  for (const { name, code } of before.functions) {
    const other = others.get(name);
    if (!code || !other || intern(code) === intern(other)) continue;
    const plain = (it: Code, { constants }: MoveModule) => intern(withoutAbortLines(it, constants));
    const blanked = (it: Code, module: MoveModule) =>
      plain({ ...it, instructions: it.instructions.map(withoutNumber) }, module);
    if (plain(code, before) === plain(other, after)) found.moved.push(name);
    else if (blanked(code, before) === blanked(other, after)) found.hasOtherConstant = true;
  }
  return found;
}

/** A literal has an instruction of its own, so a number in the pool is a `const` of this module. */
function withoutNumber(instruction: Instruction): Instruction {
  const { name, operand } = instruction;
  const isConstant =
    name === 'LdConst' && typeof operand === 'object' && !!operand && 'hex' in operand;
  return isConstant && /^u\d+$/.test(operand.type.kind)
    ? { name, operand: operand.type }
    : instruction;
}

function read(bytes: Uint8Array | undefined): MoveModule | null {
  try {
    return bytes ? readModule(withSelfAddress(bytes, UNPUBLISHED)) : null;
  } catch (error) {
    if (error instanceof Fault) return null;
    throw error;
  }
}
