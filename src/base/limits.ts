const MB = 1_048_576;

/** On its own, so that the badge script can leave the others out. */
export const IDS_ON_PAGE = 5000;

/** A release can be written in several steps, so a failure is checked again this soon. */
export const RECHECK_MS = 60_000;

/** An ID or a name that nobody knows may have been published a moment ago. */
export const ABSENT_MS = 5 * 60_000;

/** Past any of these the answer is a quick refusal, with no download or parse of the rest. */
export const LIMITS = {
  replyBytes: 8 * MB,
  joinedBytes: MB,
  bundlesInFile: 32,
  fileBytes: 16 * MB,
  manifestBytes: MB / 2,
  /** Values and keys. Parsed, `{},` takes twenty times its size, so bytes alone bound too little. */
  jsonValues: 1_000_000,
  /** JSON spends several levels on each level of a type. */
  jsonNesting: 1024,
  nesting: 128,
  versions: 5000,
  idsOnPage: IDS_ON_PAGE,
  sourceFiles: 5000,
  sourceBytes: 50 * MB,
  repositoryFileBytes: MB / 4,
  rebuildMs: 5 * 60_000,
  decompressedBytes: 8 * MB,
  /** In each list of a transaction's evidence. Sui lets one transaction read or write about 5,000. */
  evidenceEntries: 8192,

  // Each comment gives what Sui's protocol config allows, at version 145.
  /** 250 kB, or 100 kB for a package that is not part of Sui. */
  objectBytes: 2 * MB,
  /** 512 kB. */
  effectsBytes: 2 * MB,
  /** 128 kB. */
  transactionBytes: MB,
  /** 1,024. */
  commands: 4096,
  /** 2,048 objects, and as many plain values, of two bytes or more, as fit in the transaction. */
  inputs: 65_536,
  /** In one command: 512, and 16 type arguments. */
  arguments: 2048,
  /** Arguments and parts of types in all commands: as many as fit, at a byte or more each. */
  argumentsInAll: 140_000,
  /** Publish and Upgrade commands: 5. */
  publications: 16,
  /** In one command: 64 modules, once 128, and 32 dependencies. */
  modules: 512,
} as const;
