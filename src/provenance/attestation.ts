/** Who signed, from the Fulcio certificate, and when, from the log. Absent extensions are null. */
export interface Attestation {
  /** The certificate's subject alternative name: the workflow that held the key. */
  signer: string;
  issuer: string | null;
  runner: string | null;
  /** A URL, such as `https://github.com/org/repo`. */
  repository: string | null;
  /** GitHub's number for it, which a rename does not change. */
  repositoryId: string | null;
  commit: string | null;
  ref: string | null;
  /** A URL followed by `@ref`: the workflow that started the run. */
  workflow: string | null;
  trigger: string | null;
  run: string | null;
  /** ISO 8601. The earliest time that a log or timestamp authority signed. */
  signedAt: string;
  /** The verified log entry. `url` is a page that shows it, where one is known. */
  logEntry: { log: string; index: string; url: string | null };
}
