/**
 * Throws on text that is not Base64. The SDK's decoder takes over ten times as long, and that of
 * `@scure/base` refuses text with no padding.
 */
export function base64Bytes(text: string): Uint8Array<ArrayBuffer> {
  const binary = atob(text);
  const bytes = new Uint8Array(binary.length);
  for (let index = 0; index < binary.length; index++) bytes[index] = binary.charCodeAt(index);
  return bytes;
}
