import { BcsReader } from '@mysten/bcs';
import { bcs } from '@mysten/sui/bcs';
import { ByteReader } from './byte-reader';
import { readTypeTag } from './values/read-type-tag';

/**
 * A reader for the SDK's schemas, which set aside room for as many items as a list claims: with
 * the SDK's own reader, five bytes take 256 MB.
 */
class BoundedReader extends BcsReader {
  readonly #bytes: ByteReader;
  #unclaimed: number;

  constructor(bytes: Uint8Array) {
    // A copy, since the SDK's reader can run past the end of a view into the buffer behind it.
    super(new Uint8Array(bytes));
    this.#bytes = new ByteReader(bytes, 'The BCS');
    this.#unclaimed = bytes.length;
  }

  get remaining(): number {
    return this.#bytes.remaining;
  }

  override shift(count: number): this {
    this.#bytes.position += count;
    return super.shift(count);
  }

  /** Reads with our own reader, from where the SDK's has got to. */
  own<Value>(read: (reader: ByteReader) => Value): Value {
    const start = this.#bytes.position;
    const value = read(this.#bytes);
    super.shift(this.#bytes.position - start);
    return value;
  }

  override readULEB(): number {
    const value = this.own((reader) => reader.uleb());
    // A small number may be a variant's tag. A large one is a length, and each item has a byte.
    if (value > 127 && (this.#unclaimed -= value) < 0) this.#bytes.fail('it ends too early');
    return value;
  }
}

/** The value that starts the bytes, and how many follow it. Throws if they hold no such value. */
export function readBcs<Value>(
  schema: { read(reader: BcsReader): Value },
  bytes: Uint8Array,
): { value: Value; trailing: number } {
  const reader = new BoundedReader(bytes);
  // The SDK copies a type's text once for each level, which for 1 MB takes 20 seconds. All its
  // schemas share this one, and take no other, so it is replaced for the length of this call.
  const { read } = bcs.TypeTag;
  bcs.TypeTag.read = () => reader.own(readTypeTag);
  try {
    return { value: schema.read(reader), trailing: reader.remaining };
  } finally {
    bcs.TypeTag.read = read;
  }
}
