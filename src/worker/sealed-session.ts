import { base64 } from '@scure/base';
import PQueue from 'p-queue';
import * as v from 'valibot';
import { browser } from 'wxt/browser';
import { base64Bytes } from '../base/base64';
import { Base64 } from '../sui/schemas';

// Session storage outlives the worker and stays in memory, but badge scripts may read it, to draw
// before the worker has woken. What is not for them is sealed with a key that they cannot reach.

const KEY_NAME = 'sessionKey';
const StoredKey = v.pipe(Base64, v.length(44));
const Sealed = v.object({ iv: Base64, data: Base64 });

const queue = new PQueue({ concurrency: 1 });
let key: Promise<CryptoKey> | undefined;

async function loadKey(): Promise<CryptoKey> {
  const stored = (await browser.storage.local.get(KEY_NAME))[KEY_NAME];
  const text = v.is(StoredKey, stored) ? stored : base64.encode(randomBytes(32));
  // With a full disk the key still serves until the worker stops.
  if (text !== stored) await browser.storage.local.set({ [KEY_NAME]: text }).catch(console.warn);
  return crypto.subtle.importKey('raw', base64Bytes(text), 'AES-GCM', false, [
    'encrypt',
    'decrypt',
  ]);
}

const randomBytes = (count: number): Uint8Array<ArrayBuffer> =>
  crypto.getRandomValues(new Uint8Array(count));

/** The name is sealed in too, so that a value cannot be moved to another tab's. */
function cipher(name: string, iv: Uint8Array<ArrayBuffer>): AesGcmParams {
  return { name: 'AES-GCM', iv, additionalData: new TextEncoder().encode(name) };
}

async function unseal(name: string, stored: unknown): Promise<unknown> {
  if (!v.is(Sealed, stored)) return undefined;
  try {
    const secret = await (key ??= loadKey());
    const plain = await crypto.subtle.decrypt(
      cipher(name, base64Bytes(stored.iv)),
      secret,
      base64Bytes(stored.data),
    );
    return JSON.parse(new TextDecoder().decode(plain));
  } catch {
    return undefined;
  }
}

export function writeSealed(name: string, value: unknown): Promise<void> {
  return queue.add(async () => {
    const [iv, plain] = [randomBytes(12), new TextEncoder().encode(JSON.stringify(value))];
    const data = await crypto.subtle.encrypt(cipher(name, iv), await (key ??= loadKey()), plain);
    await browser.storage.session.set({
      [name]: { iv: base64.encode(iv), data: base64.encode(new Uint8Array(data)) },
    });
  });
}

/** Undefined for what is absent, or was not written by `writeSealed` under this name. */
export function readSealed(name: string): Promise<unknown> {
  return queue.add(async () => unseal(name, (await browser.storage.session.get(name))[name]));
}

/** The values whose names start with `prefix`, each with the rest of its name. */
export function readAllSealed(prefix: string): Promise<[rest: string, value: unknown][]> {
  return queue.add(async () => {
    const stored = Object.entries(await browser.storage.session.get(null));
    return Promise.all(
      stored
        .filter(([name]) => name.startsWith(prefix))
        .map(async ([name, value]): Promise<[string, unknown]> => [
          name.slice(prefix.length),
          await unseal(name, value),
        ]),
    );
  });
}

export function removeSealed(name: string): Promise<void> {
  return queue.add(() => browser.storage.session.remove(name));
}
