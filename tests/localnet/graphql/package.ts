import { bcs } from '@mysten/sui/bcs';
import { base64 } from '../chain/hashes';
import { definingId } from '../chain/layouts';
import { datatypeName, functionsOf, readModule, tokenText } from '../chain/modules';
import type { StoredObject } from '../chain/records';
import type { View } from '../chain/view';
import { connection, withinVersions } from './connection';
import { objectNode } from './object';

/** With no version this is the latest of the lineage, whichever address was given. */
export function findPackage(view: View, { address, version, atCheckpoint = Infinity }) {
  const fits = (p: StoredObject) => (version ?? p.version) === p.version;
  return view.lineage(address).findLast((p) => fits(p) && p.checkpoint <= atCheckpoint) ?? null;
}

export function packageNode(view: View, object: StoredObject | null) {
  const data = object?.package;
  if (!data) return null;
  const module = (name: string) =>
    data.moduleMap.has(name) ? moduleNode(view, object, name) : null;
  const otherVersions = (keep: (other: number) => boolean) =>
    connection(
      (args) => view.lineage(data.id).filter((p) => keep(p.version) && withinVersions(args)(p)),
      (other) => packageNode(view, other),
    );
  return {
    ...objectNode(view, object),
    packageBcs: () => bcs.MovePackage.serialize(data).toBase64(),
    moduleBcs: () => bcs.map(bcs.string(), bcs.byteVector()).serialize(data.moduleMap).toBase64(),
    linkage: () =>
      [...data.linkageTable].map(([originalId, { upgradedId, upgradedVersion }]) => ({
        originalId,
        upgradedId,
        version: Number(upgradedVersion),
      })),
    typeOrigins: () =>
      data.typeOriginTable.map((origin) => ({
        module: origin.moduleName,
        struct: origin.datatypeName,
        definingId: origin.package,
      })),
    module: ({ name }) => module(name),
    modules: connection(() => [...data.moduleMap.keys()].sort(), module),
    packageAt: ({ version, checkpoint }) =>
      packageNode(view, findPackage(view, { address: data.id, version, atCheckpoint: checkpoint })),
    packageVersionsBefore: otherVersions((other) => other < object.version),
    packageVersionsAfter: otherVersions((other) => other > object.version),
  };
}

function moduleNode(view: View, object: StoredObject, name: string) {
  const bytes = object.package!.moduleMap.get(name)!;
  const module = readModule(bytes);
  const locate = (datatype) => definingId(view.chain, datatype);
  const openType = (token) => {
    const ref = token.Reference ? '&' : token.MutableReference ? '&mut' : undefined;
    const body = signatureBody(module, token.Reference ?? token.MutableReference ?? token, locate);
    return { repr: tokenText(module, token, [], locate), signature: { ref, body } };
  };
  const functions = functionsOf(module)
    .sort((a, b) => (a.name < b.name ? -1 : 1))
    .map((fn) => ({
      name: fn.name,
      isEntry: fn.isEntry,
      visibility: fn.visibility.toUpperCase(),
      typeParameters: fn.typeParameters.map((abilities) => ({
        constraints: abilities.map((ability) => ability.toUpperCase()),
      })),
      parameters: () => fn.parameters.map(openType),
      return: () => fn.returns.map(openType),
    }));
  return {
    name,
    bytes: () => base64(bytes),
    fileFormatVersion: module.version,
    package: () => packageNode(view, object),
    function: (args) => functions.find((fn) => fn.name === args.name) ?? null,
    functions: connection(
      () => functions,
      (fn) => fn,
    ),
  };
}

function signatureBody(module, token, locate) {
  if (typeof token === 'string') return token.toLowerCase();
  if (token.Vector) return { vector: signatureBody(module, token.Vector, locate) };
  if ('TypeParameter' in token) return { typeParameter: token.TypeParameter };
  const [index, parameters] = token.DatatypeInstantiation ?? [token.Datatype, []];
  const found = datatypeName(module, index);
  const typeParameters = parameters.map((parameter) => signatureBody(module, parameter, locate));
  return {
    datatype: { package: locate(found), module: found.module, type: found.name, typeParameters },
  };
}
