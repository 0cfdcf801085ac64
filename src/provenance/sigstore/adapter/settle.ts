import { equalBytes } from '@noble/curves/utils.js';
import { runCheck, type Outcome, type SignatureCheck } from './signature-check';

// sigstore-js is synchronous and WebCrypto is not. So a pass over the work guesses that each new
// signature holds, while WebCrypto checks it. The pass counts only if every guess proves right, and
// is then the very pass that real answers would have given. If not, it is run again on what is known.

/** A guess can send path building round in a circle. Sound bundles ask a few hundred times at most. */
const MAX_ASKS = 1000;
const MAX_PASSES = 16;

interface Question {
  check: SignatureCheck;
  running: Promise<unknown>;
  outcome: Outcome | null;
}

interface Pass {
  questions: Question[];
  answers: { question: Question; given: boolean }[];
  cutShort: boolean;
}

/** `unsupported`: the work failed after it met an algorithm that cannot be checked here. */
export type Settled<Value> = { value: Value } | { error: unknown; unsupported: boolean };

let current: Pass | null = null;

/** Runs `work`, which is synchronous and keeps nothing between runs, on real answers to `holds`. */
export async function settle<Value>(work: () => Value): Promise<Settled<Value>> {
  const questions: Question[] = [];
  for (let count = 0; count < MAX_PASSES; count++) {
    const pass: Pass = { questions, answers: [], cutShort: false };
    const result = attempt(work, pass);
    await Promise.all(questions.map(({ running }) => running));
    const { answers, cutShort } = pass;
    if (answers.some(({ question, given }) => given !== (question.outcome === 'holds'))) continue;
    if (cutShort) break;
    if ('value' in result) return result;
    const unsupported = answers.some(({ question }) => question.outcome === 'unsupported');
    return { error: result.error, unsupported };
  }
  return { error: new Error('too many signatures to check'), unsupported: false };
}

/** Whether a signature holds. Outside `settle` nobody would test the guess, so none does. */
export function holds(check: SignatureCheck): boolean {
  if (!current) return false;
  if (current.answers.length >= MAX_ASKS) {
    current.cutShort = true;
    return false;
  }
  const { questions, answers } = current;
  const question = questions.find((asked) => same(asked.check, check)) ?? ask(check, questions);
  const given = question.outcome === null || question.outcome === 'holds';
  answers.push({ question, given });
  return given;
}

function attempt<Value>(work: () => Value, pass: Pass): { value: Value } | { error: unknown } {
  const outer = current;
  current = pass;
  try {
    return { value: work() };
  } catch (error) {
    return { error };
  } finally {
    current = outer;
  }
}

function ask(asked: SignatureCheck, questions: Question[]): Question {
  // Copied, since the caller may reuse its buffers before WebCrypto reads them.
  const [data, signature] = [new Uint8Array(asked.data), new Uint8Array(asked.signature)];
  const check = { ...asked, data, signature };
  const question: Question = {
    check,
    outcome: null,
    running: runCheck(check).then((outcome) => (question.outcome = outcome)),
  };
  questions.push(question);
  return question;
}

function same(a: SignatureCheck, b: SignatureCheck): boolean {
  return (
    a.hash === b.hash &&
    a.pss === b.pss &&
    equalBytes(a.signature, b.signature) &&
    equalBytes(a.key.der, b.key.der) &&
    equalBytes(a.data, b.data)
  );
}
