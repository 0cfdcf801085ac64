import { Fault, InputError } from '../../base/errors';
import { transactionIn } from '../../explain/chain/chain';
import type { TransactionEvidence } from '../../explain/evidence';
import { explain } from '../../explain/explain';
import type { Explanation } from '../../explain/explanation';
import type { Inquiry, Part, Setback } from '../../explain/inquiry';
import type { ObjectState } from '../../services/object-fields';
import type { Transaction } from '../../sui/transaction/transaction';

/** One transaction's evidence while it is gathered, with how far each part has come. */
export interface Dossier {
  transaction: Transaction;
  evidence: TransactionEvidence;
  inquiry: Inquiry;
  /** The types that the node has been asked about, whether or not they were coins. */
  askedCoins: Set<string>;
  /** It is worked out again only after a change. */
  explanation(): Explanation;
  /** Call it after a change to `evidence` or `inquiry`. */
  changed(): void;
  addObjects(states: ObjectState[]): void;
  /** Whether a part has not been asked for yet, or could not be had. */
  lacks(part: Part): boolean;
  /** Has these parts read again, though they were. */
  reopen(...parts: Part[]): void;
  /** Settles once a part is no longer being read. */
  settled(part: Part): Promise<void>;
  /** Runs `work` for a part that it lacks. A fault or a refusal becomes that part's setback. */
  read(part: Part, work: () => Promise<void>): Promise<void>;
}

/** Throws an `InputError` where the transaction cannot be read. */
export function openDossier(start: TransactionEvidence, onChange: () => void): Dossier {
  const evidence = { ...start, objects: [...start.objects] };
  const inquiry: Inquiry = { checks: {}, parts: {}, isLive: true, listed: [], missingLists: [] };
  const done = new Set<Part>();
  const running = new Map<Part, Promise<void>>();
  let known: Explanation | null = null;

  function changed(): void {
    known = null;
    onChange();
  }

  async function run(part: Part, work: () => Promise<void>): Promise<void> {
    try {
      await work();
      done.add(part);
      Reflect.deleteProperty(inquiry.parts, part);
    } catch (error) {
      inquiry.parts[part] = setbackFrom(error);
    } finally {
      running.delete(part);
      changed();
    }
  }

  return {
    transaction: transactionIn(start),
    evidence,
    inquiry,
    askedCoins: new Set(),
    changed,
    explanation: () => (known ??= explain(evidence, inquiry)),
    addObjects(states) {
      evidence.objects = [...new Set([...evidence.objects, ...states.map((it) => it.objectBcs)])];
      const named = states.flatMap(({ id, name }) => (name ? [[id, name]] : []));
      if (named.length > 0)
        evidence.objectNames = { ...evidence.objectNames, ...Object.fromEntries(named) };
    },
    lacks: (part) => !done.has(part),
    reopen: (...parts) => parts.forEach((part) => done.delete(part)),
    settled: async (part) => running.get(part),
    read(part, work) {
      if (done.has(part)) return Promise.resolve();
      const started = running.get(part);
      if (started) return started;
      // A part that has failed goes on saying so until it has been read.
      inquiry.parts[part] ??= 'reading';
      known = null;
      const reading = run(part, () => Promise.resolve().then(work));
      running.set(part, reading);
      return reading;
    },
  };
}

/** A bug still throws. */
function setbackFrom(error: unknown): Setback {
  if (error instanceof Fault) return { reason: error.reason, problem: error.message };
  if (error instanceof InputError) return { reason: null, problem: error.message };
  throw error;
}
