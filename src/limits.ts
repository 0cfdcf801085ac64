const MB = 1_048_576;

/** On its own, so that the badge script can leave the others out. */
export const IDS_ON_PAGE = 5000;

/** A release can be written in several steps, so a failure is checked again this soon. */
export const RECHECK_MS = 60_000;

/** Past any of these the answer is a quick refusal, with no download or parse of the rest. */
export const LIMITS = {
  replyBytes: 8 * MB,
  joinedBytes: MB,
  bundlesInFile: 32,
  fileBytes: 16 * MB,
  nesting: 128,
  idsOnPage: IDS_ON_PAGE,
  sourceFiles: 5000,
  sourceBytes: 50 * MB,
  repositoryFileBytes: MB / 4,
  rebuildMs: 5 * 60_000,
  decompressedBytes: 8 * MB,
} as const;
