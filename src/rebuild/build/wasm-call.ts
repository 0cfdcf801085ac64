import * as v from 'valibot';

// The library's own bindings keep one instance for good, which is of no use after a panic, and its
// entry needs `new Function`. This is wasm-bindgen's convention for one string in and one out.

const Exports = v.object({
  memory: v.instance(WebAssembly.Memory),
  verify_against_reference: v.function(),
  __wbindgen_add_to_stack_pointer: v.function(),
  /** The allocator. */
  __wbindgen_export_1: v.function(),
});

/** Runs the compiler in an instance of its own. A panic rejects, with its message. */
export async function callCompiler(module: WebAssembly.Module, request: string): Promise<string> {
  const text = (at: number, length: number): string =>
    new TextDecoder().decode(new Uint8Array(wasm.memory.buffer, at >>> 0, length >>> 0));

  // All that it imports is for reporting a panic.
  function imported(name: string): (at: number, length: number) => number {
    return (at, length) => {
      if (name.startsWith('__wbg_stack')) new Uint32Array(wasm.memory.buffer, at, 2).set([1, 0]);
      if (/^__wbg_error|^__wbindgen_throw/.test(name)) {
        throw new Error(text(at, length).replace(/\s*Stack:\s*$/, ''));
      }
      return 0;
    };
  }

  const imports = WebAssembly.Module.imports(module).map(({ name }) => [name, imported(name)]);
  const instance = await WebAssembly.instantiate(module, { wbg: Object.fromEntries(imports) });
  const wasm = v.parse(Exports, instance.exports);
  const bytes = new TextEncoder().encode(request);
  const input = Number(wasm.__wbindgen_export_1(bytes.length, 1)) >>> 0;
  new Uint8Array(wasm.memory.buffer).set(bytes, input);
  const output = Number(wasm.__wbindgen_add_to_stack_pointer(-16)) >>> 0;
  wasm.verify_against_reference(output, input, bytes.length);
  const [at = 0, length = 0] = new Uint32Array(wasm.memory.buffer, output, 2);
  return text(at, length);
}
