import { deriveObjectID } from '@mysten/sui/utils';
import { canonicalType, type Layout } from './layouts';
import { codec, fromVecMap, optionOf } from './values';
import type { View } from './view';

export interface Value {
  layout: Layout;
  json;
}

export const displayId = (type: string) =>
  deriveObjectID('0xd', `0x2::display_registry::DisplayKey<${type}>`, Uint8Array.of(0));

/** Follows `a.b[0u64].c`. Options unwrap themselves; null where the path leads nowhere. */
export function extract(root: Value, path: string): Value | null {
  let value: Value | null = root;
  for (const step of path.trim().split(/\.|(?=\[)/)) {
    if (!/^(\w+|\[\d+u\d+\])$/.test(step)) throw new Error(`Cannot parse the path "${path}"`);
    value = value && child(value, step);
  }
  return value;
}

function child({ layout, json }: Value, step: string): Value | null {
  const fields = layout.fields ?? layout.variants?.find((v) => v.name === json['@variant'])?.fields;
  const indexed = step.startsWith('[');
  const next = indexed ? layout.element : fields?.find(({ name }) => name === step)?.layout;
  const found = json[indexed ? parseInt(step.slice(1)) : step];
  return next && found != null ? { layout: optionOf(next) ?? next, json: found } : null;
}

/** Tries the V2 templates of the value's type, then the V1 ones, as the node does. */
export function renderDisplay(view: View, value: Value) {
  const v1Type = canonicalType(`0x2::display::Display<${value.layout.type}>`);
  const v2 = view.object(displayId(value.layout.type));
  const templates = v2 ?? view.liveObjects().find(({ move }) => move?.type === v1Type);
  if (!templates) return null;
  const [output, errors] = [{}, {}];
  for (const [key, template] of Object.entries(fromVecMap(templates.move!.json().fields))) {
    try {
      output[key] = (v2 ? renderV2 : renderV1)(template, value);
    } catch (error) {
      output[key] = null;
      errors[key] = error.message;
    }
  }
  return { output, errors: Object.keys(errors).length > 0 ? errors : null };
}

function renderV1(template: string, root: Value): string {
  return template.replace(/\\(.)|\{([^{}]+)\}|[{}]/g, (match, escaped, path) => {
    if (escaped) return escaped;
    if (!path) throw new Error(`Unexpected '${match}'`);
    const value = extract(root, path);
    if (value) return asText(value);
    const isNone =
      path
        .trim()
        .split('.')
        .reduce((json, step) => json?.[step], root.json) === null;
    if (isNone) return '';
    throw new Error(`Field '${path.trim()}' not found`);
  });
}

const asBytes = ({ layout, json }: Value) =>
  layout.type === 'vector<u8>' ? Buffer.from(json, 'base64') : Buffer.from(String(json));

const TRANSFORMS = {
  str: asText,
  url: (value: Value) => encodeURIComponent(asText(value)),
  hex: (value: Value) => asBytes(value).toString('hex'),
  base64: (value: Value) => asBytes(value).toString('base64'),
  bcs: ({ layout, json }: Value) => codec(layout).serialize(json).toBase64(),
  ts: ({ json }: Value) => new Date(Number(json)).toISOString(),
};

/** Paths, text literals, fallbacks and transforms; not object loads or other literals. */
export function renderV2(template: string, root: Value) {
  const whole = /^\{([^{}]+):json\}$/.exec(template);
  if (whole) return firstOf(whole[1], root)?.json ?? null;
  let isNull = false;
  const text = template.replace(/\{\{|\}\}|\{([^{}]+?)(?::(\w+))?\}|[{}]/g, (match, paths, how) => {
    if (match === '{{' || match === '}}') return match[0];
    const transform = TRANSFORMS[how ?? 'str'];
    if (!paths || !transform) throw new Error(`Unexpected '${match}'`);
    const value = firstOf(paths, root);
    isNull ||= !value;
    return value ? transform(value) : '';
  });
  return isNull ? null : text;
}

function firstOf(paths: string, root: Value): Value | null {
  const values = paths.split('|').map((path) => {
    const literal = /^\s*'(.*)'\s*$/.exec(path);
    return literal ? { layout: { type: 'text' }, json: literal[1] } : extract(root, path);
  });
  return values.find((value) => value !== null) ?? null;
}

function asText({ layout, json }: Value): string {
  if (layout.element) throw new Error('Vectors are not supported in Display');
  return typeof json === 'object' ? JSON.stringify(json) : String(json);
}
