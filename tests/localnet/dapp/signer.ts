export const SIGNER = `0x${'5167'.repeat(16)}`;
