const MB = 1024 * 1024;

/** Past any of these the answer is a quick refusal, with no download or parse of the rest. */
export const LIMITS = {
  replyBytes: 8 * MB,
  joinedBytes: MB,
  bundlesInFile: 32,
  fileBytes: 16 * MB,
  nesting: 128,
  idsOnPage: 5000,
  sourceFiles: 5000,
  sourceBytes: 50 * MB,
  rebuildMs: 5 * 60_000,
  decompressedBytes: 8 * MB,
} as const;
