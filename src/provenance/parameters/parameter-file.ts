import { base64 } from '@scure/base';
import * as v from 'valibot';
import { LIMITS } from '../../base/limits';

const Entry = v.object({ name: v.string(), type: v.string() });
export type Entry = v.InferOutput<typeof Entry>;

const FileJson = v.record(
  v.string(),
  v.array(v.object({ name: v.string(), params: v.array(Entry) })),
);

/**
 * The entries listed under each `module::function`. There can be several lists: the publishing
 * action files every function of a source file under that file's first module.
 */
export type ParameterFile = Map<string, Entry[][]>;

/** Reads joined `prov_params`, which are JSON or Base64 of it. Null if they are anything else. */
export function parseParameterFile(text: string): ParameterFile | null {
  if (text.length > LIMITS.joinedBytes) return null;
  const parsed = v.safeParse(FileJson, readJson(text.trim()));
  if (!parsed.success) return null;

  const file: ParameterFile = new Map();
  for (const [path, functions] of Object.entries(parsed.output)) {
    const module = unquoted(path.split('::').at(-1) ?? '');
    for (const { name, params } of functions) {
      const key = `${module}::${unquoted(name)}`;
      const lists = file.get(key) ?? [];
      lists.push(params);
      file.set(key, lists);
    }
  }
  return file;
}

/** Move source puts backticks round a name that is also a keyword. */
export function unquoted(name: string): string {
  return /^`(.*)`$/.exec(name)?.[1] ?? name;
}

function readJson(text: string): unknown {
  try {
    return JSON.parse(text.startsWith('{') ? text : new TextDecoder().decode(base64.decode(text)));
  } catch {
    return null;
  }
}
