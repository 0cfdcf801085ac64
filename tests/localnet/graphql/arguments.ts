import { fromBase58 } from '@mysten/bcs';
import { normalizeSuiAddress } from '@mysten/sui/utils';
import { getNullableType, isInputObjectType, isListType, type GraphQLInputType } from 'graphql';
import { refusal } from './limits';

type Definitions = readonly { name: string; type: GraphQLInputType }[];

/** The schema file only names its scalars, so their rules are applied here. */
export function readArguments(definitions: Definitions, values: object) {
  const given = definitions.filter(({ name }) => values[name] != null);
  return Object.fromEntries(given.map(({ name, type }) => [name, read(type, values[name])]));
}

function read(wrapped: GraphQLInputType, value) {
  const type = getNullableType(wrapped);
  if (isListType(type)) return value.map((item) => read(type.ofType, item));
  if (isInputObjectType(type)) return readArguments(Object.values(type.getFields()), value);
  const wrong = () => refusal(`Failed to parse "${type.name}": ${JSON.stringify(value)}`);
  if (type.name === 'UInt53' && !(Number.isSafeInteger(value) && value >= 0)) throw wrong();
  if (type.name !== 'SuiAddress') return value;
  if (typeof value !== 'string' || !/^0x[0-9a-fA-F]{1,64}$/.test(value)) throw wrong();
  return normalizeSuiAddress(value);
}

export function readDigest(text: string): string {
  if (/^[1-9A-HJ-NP-Za-km-z]{32,44}$/.test(text) && fromBase58(text).length === 32) return text;
  throw refusal(`Failed to parse "Digest": ${JSON.stringify(text)}`);
}
