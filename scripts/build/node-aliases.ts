/** Node modules that sigstore-js imports, and the files that stand in for them in a bundle. */
export const NODE_ALIASES: Record<string, string> = {};
