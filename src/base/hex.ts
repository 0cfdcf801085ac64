const DIGITS = '0123456789abcdef';
const ASCII = new TextDecoder();

/** For bytes of any length. Noble's `bytesToHex` joins a string a byte, at 32 bytes of heap each. */
export function hexText(bytes: Uint8Array): string {
  const digits = new Uint8Array(bytes.length * 2);
  bytes.forEach((byte, at) => {
    digits[at * 2] = DIGITS.charCodeAt(byte >> 4);
    digits[at * 2 + 1] = DIGITS.charCodeAt(byte & 15);
  });
  return ASCII.decode(digits);
}
