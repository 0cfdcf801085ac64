import { Fault } from '../base/errors';
import { utf8Text } from '../base/utf8';

/** Reads canonical BCS and Move bytecode. Unlike the SDK's reader it refuses what the chain would. */
export class ByteReader {
  position = 0;
  readonly #bytes: Uint8Array;
  readonly #what: string;

  /** `what` starts each error message: "The module". */
  constructor(bytes: Uint8Array, what: string) {
    this.#bytes = bytes;
    this.#what = what;
  }

  get remaining(): number {
    return this.#bytes.length - this.position;
  }

  fail(cause: string): never {
    throw new Fault('inconsistent-data', `${this.#what} cannot be read: ${cause}.`);
  }

  byte(): number {
    return this.#bytes[this.position++] ?? this.fail('it ends too early');
  }

  bytes(length: number): Uint8Array {
    if (length > this.remaining) this.fail('it ends too early');
    return this.#bytes.subarray(this.position, (this.position += length));
  }

  bool(): boolean {
    const value = this.byte();
    return value <= 1 ? value === 1 : this.fail(`${value} is not a boolean`);
  }

  /** A little-endian unsigned integer of `length` bytes. */
  integer(length: number): bigint {
    return this.bytes(length).reduceRight((value, byte) => (value << 8n) | BigInt(byte), 0n);
  }

  /** A ULEB128 number of at most 32 bits, in its shortest form. */
  uleb(): number {
    let value = 0;
    for (let scale = 1; scale <= 2 ** 28; scale *= 128) {
      const byte = this.byte();
      value += (byte & 0x7f) * scale;
      if (byte >= 0x80) continue;
      if (byte === 0 && scale > 1) this.fail('a number is padded');
      if (value < 2 ** 32) return value;
    }
    return this.fail('a number is too large');
  }

  byteVector(): Uint8Array {
    return this.bytes(this.uleb());
  }

  string(): string {
    return utf8Text(this.byteVector()) ?? this.fail('a string is not UTF-8');
  }

  /** `count` items, by default as many as a leading number says. Each takes at least one byte. */
  list<Item>(readItem: () => Item, count: number = this.uleb()): Item[] {
    if (count > this.remaining) this.fail(`it lists ${count} items in ${this.remaining} bytes`);
    const items: Item[] = [];
    while (items.length < count) items.push(readItem());
    return items;
  }

  end(): void {
    if (this.remaining > 0) this.fail(`it has ${this.remaining} bytes too many`);
  }
}
