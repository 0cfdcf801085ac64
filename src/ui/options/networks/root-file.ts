/** Throws an `InputError` unless the text is a usable trusted root. sigstore-js loads on demand. */
export async function checkRoot(text: string): Promise<void> {
  const { parseTrust } = await import('../../../provenance/sigstore/trust');
  parseTrust(text, 'custom');
}
