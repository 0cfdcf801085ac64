import { counterSource } from '../localnet/build/sources';

/** A named package with `count` versions, of which the last `signed` were given provenance. */
export async function publishVersions(world, count: number, signed = 1) {
  const name = `@many/versions-${count}-${signed}`;
  const releases = [await world.publish(counterSource())];
  world.register(releases[0], name, { defaultName: true });
  for (;;) {
    if (releases.length > count - signed) await world.attest(releases.at(-1), name);
    if (releases.length === count) return releases;
    releases.push(await world.upgrade(releases.at(-1)));
  }
}
