/** One reply of a long poll. */
export interface Polled<Value> {
  value: Value;
  /** Send it back as `after`, and the worker holds its reply until there is news. */
  revision: string;
  /** Nothing more is on its way, so there is no need to ask again. */
  isFinal: boolean;
}

export interface PollScreen<Value> {
  /** With null, the worker answers at once. */
  ask(after: string | null): Promise<Polled<Value>>;
  show(value: Value): void;
  /** The worker has refused, or has failed to answer several times in a row. */
  fail(error: unknown): void;
}

const TRIES = 3;
const PAUSE_MS = 300;

/** Follows a value to its end. A worker that was stopped wakes at the next ask, and goes on. */
export async function longPoll<Value>(
  screen: PollScreen<Value>,
  signal: AbortSignal,
): Promise<void> {
  let after: string | null = null;
  let failures = 0;
  while (!signal.aborted) {
    let reply: Polled<Value>;
    try {
      reply = await screen.ask(after);
    } catch (error) {
      if (signal.aborted) return;
      // These are answers. Any other error can be that of a worker that stopped.
      const isAnswer = error instanceof Error && ['InputError', 'Fault'].includes(error.name);
      if (isAnswer || ++failures === TRIES) return screen.fail(error);
      await new Promise((resume) => setTimeout(resume, PAUSE_MS));
      continue;
    }
    if (signal.aborted) return;
    screen.show(reply.value);
    if (reply.isFinal) return;
    after = reply.revision;
    failures = 0;
  }
}
