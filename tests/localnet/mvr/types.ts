import { normalizeSuiAddress } from '@mysten/sui/utils';
import type { Index } from './indexer';
import { apiError, readName } from './requests';

const NAME_IN_TYPE = /[^\s<>,:]+\/[^\s<>,:]+(?=::)/g;

function withAddresses(index: Index, type: string): string | null {
  let complete = true;
  const text = type.replace(NAME_IN_TYPE, (name) => {
    const address = index.nameRecord(readName(name))?.package_address;
    complete &&= address !== undefined;
    return address ?? '';
  });
  return complete ? text : null;
}

export function resolveType(index: Index, type: string): string | null {
  const text = withAddresses(index, type);
  try {
    return text && index.view.chain.layout(text).type;
  } catch {
    return null;
  }
}

export function resolveStruct(index: Index, type: string): string | null {
  if (/[<>]/.test(type)) throw apiError(`Type ${type} contains generics.`);
  const [address, module, name] = withAddresses(index, type)?.split('::') ?? [];
  const found = address ? index.view.object(normalizeSuiAddress(address))?.package : undefined;
  const origin = found?.typeOriginTable.find(
    ({ moduleName, datatypeName }) => moduleName === module && datatypeName === name,
  );
  return origin ? `${origin.package}::${module}::${name}` : null;
}
