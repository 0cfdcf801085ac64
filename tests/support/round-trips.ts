/**
 * How many round trips some work takes, one after another. Replies are held until the work has
 * nothing more to ask, and then let go together, so the machine's speed does not count.
 */
export async function roundTrips(graphql, work: () => Promise<unknown>): Promise<number> {
  const { query } = graphql;
  let [held, rounds, isDone] = [[] as (() => Promise<unknown>)[], 0, false];
  graphql.query = (...args) =>
    new Promise((resolve, reject) => {
      held.push(async () => {
        const reply = query(...args);
        await reply.catch(() => {});
        return () => reply.then(resolve, reject);
      });
    });
  const finished = work().finally(() => (isDone = true));
  while (!isDone) {
    await new Promise((resume) => setImmediate(resume));
    if (held.length === 0) continue;
    const round = held;
    [held, rounds] = [[], rounds + 1];
    for (const deliver of await Promise.all(round.map((send) => send()))) deliver();
  }
  graphql.query = query;
  await finished;
  return rounds;
}
