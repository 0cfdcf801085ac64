import { BuildError } from '../build-error';
import { attemptBuild, type Attempt, type Workshop } from './attempt';
import { Crash } from './compiler';
import type { FrameworkChoice } from './frameworks';
import type { Generation } from './generations';

export interface Search {
  generations: Generation[];
  frameworks(generation: Generation): FrameworkChoice[];
  publishedAt(): Promise<string | null>;
}

/**
 * Tries each compiler with each framework until one reproduces the package. A fault ends the
 * search with no verdict, since an attempt that was not made might have matched.
 */
export async function closestBuild(workshop: Workshop, search: Search): Promise<Attempt> {
  let closest: Attempt | null = null;
  const pairs = search.generations.flatMap((generation) =>
    search.frameworks(generation).map((choice) => ({ generation, choice })),
  );
  for (const { generation, choice } of pairs) {
    const now = await attemptBuild(workshop, generation, choice, null);
    if (!now) continue;
    closest = closest ? closer(closest, now) : now;
    if (isEqual(now) || now.isHopeless) break;
    const time = hasMovingDependency(workshop, now) ? await search.publishedAt() : null;
    const then = time && (await attemptBuild(workshop, generation, choice, time));
    if (then) closest = closer(closest, then);
    if (isEqual(closest)) break;
  }
  if (closest) return closest;
  throw new BuildError('not-found', "GitHub serves no revision of Sui's framework.");
}

export function isEqual({ result }: Attempt): boolean {
  if (result instanceof BuildError) return false;
  return result.diff.modules.length === 0 && result.diff.unchangedModules > 0;
}

function hasMovingDependency({ repositories }: Workshop, { dependencies }: Attempt): boolean {
  return dependencies.some((it) => !it.framework && repositories.isMoving(it.located.tree));
}

function closer(earlier: Attempt, later: Attempt): Attempt {
  return distance(later) < distance(earlier) ? later : earlier;
}

/** A build is closer than a refusal, and the compiler's refusal says more than its crash. */
function distance({ result, dependencies }: Attempt): number {
  if (result instanceof BuildError) {
    const FAR = Number.MAX_SAFE_INTEGER / 4;
    return FAR * (dependencies.length === 0 ? 3 : result instanceof Crash ? 2 : 1);
  }
  return result.diff.modules.reduce(
    (sum, it) => sum + 1 + it.functions.length + it.other.length,
    0,
  );
}
