import catalogue from '../../../locales/en/movements.json';
import { cutInert, inertText } from '../../base/inert-text';
import { rich } from '../../base/translator';
import type { MoveCall } from '../../sui/transaction/transaction';
import { isIdentifier } from '../../sui/values/move-type';
import type { TransactionEvidence } from '../evidence';
import type { Asset } from '../ledger/holding';
import { assetNames, type AssetNames } from './asset-names';
import { textOf, type Line, type LineKind, type Piece } from './line';
import { summed } from './weight';

export type Key = keyof typeof catalogue;
type Values = Record<string, string | number | Piece[]>;

/** Those messages that have one form for "you", and another for anybody else. */
export type Verb = { [Each in Key]: Each extends `${infer Stem}_you` ? Stem : never }[Key];

/** How many things one sentence names before it counts the rest. */
const MOST_NAMED = 4;

/** Words for one transaction. Its signer is "you" until it has run, and then "the sender". */
export interface Voice {
  names: AssetNames;
  /** "your", or "the sender's". Every message can use it as `{your}`. */
  your: string;
  line(kind: LineKind, key: Key, values?: Values): Line;
  text(key: Key, values?: Values): string;
  act(kind: LineKind, verb: Verb, who: string | null, values: Values): Line;
  /** Always whole: a look-alike of a shortened address is cheap to make. */
  address(address: string | null): Piece[];
  title(target: string): string;
  /** The package's title, and the function beside it. */
  call(call: MoveCall): Piece[];
  list(texts: string[], most?: number): Piece[];
  assets(assets: Asset[], most?: number): Piece[];
}

interface Speaking {
  evidence: TransactionEvidence;
  signer: string | null;
  hasRun: boolean;
  titleOf(target: string): string;
}

function piecesOf(key: Key, values: Values): Piece[] {
  return rich(catalogue[key], values).flatMap((part) => {
    if (Array.isArray(part)) return part;
    return part === '' ? [] : [{ text: String(part) }];
  });
}

export function voiceOf({ evidence, signer, hasRun, titleOf }: Speaking): Voice {
  const names = assetNames(evidence);
  const your = hasRun ? catalogue.whose_sender : catalogue.whose_own;
  const line: Voice['line'] = (kind, key, values) => ({
    kind,
    pieces: piecesOf(key, { your, ...values }),
  });

  function address(who: string | null): Piece[] {
    if (who === null) return piecesOf('address_unknown', {});
    if (who === signer) return piecesOf(hasRun ? 'address_sender' : 'address_own', {});
    const whole: Piece[] = [{ text: who, style: 'address' }];
    const name = evidence.names?.[who];
    return name ? piecesOf('address_named', { name: inertText(name), address: whole }) : whole;
  }

  function list(all: string[], most = MOST_NAMED): Piece[] {
    const isCut = all.length > most + 1;
    const named = (isCut ? all.slice(0, most) : all).map(assetPieces);
    const last = (isCut ? counted(all.slice(most)) : named.pop()) ?? [];
    const first = named.flatMap((item, at) => (at === 0 ? item : [{ text: ', ' }, ...item]));
    return first.length === 0 ? last : piecesOf('and', { first, last });
  }

  return {
    names,
    your,
    line,
    text: (key, values) => textOf(line('plain', key, values).pieces),
    address,
    list,
    title: titleOf,
    assets: (all, most) => list(summed(all).map(names.asset), most),
    call(call) {
      const isPlain = isIdentifier(call.module) && isIdentifier(call.function);
      const name = isPlain ? cutInert(`${call.module}::${call.function}`, 80) : '?';
      const title: Piece = { text: titleOf(call.target), style: 'package' };
      return [title, { text: ' ' }, { text: `(${name})`, style: 'detail' }];
    },
    act(kind, verb, who, values) {
      if (who === signer && !hasRun) return line(kind, `${verb}_you`, values);
      const subject = who === signer ? catalogue.subject_sender : address(who);
      return line(kind, `${verb}_other`, { ...values, who: subject });
    },
  };
}

function counted(rest: string[]): Piece[] {
  return [{ text: textOf(piecesOf('more', { count: rest.length })), rest: rest.join(', ') }];
}

/** A type or an ID after an asset's name is set lightly, so that the name can be read at a glance. */
function assetPieces(asset: string): Piece[] {
  const parts = asset.split(/(?<= )(\(0x[^()]*\)|0x[0-9a-f…]+$)/);
  return parts.flatMap((text, at) => (text ? { text, style: at % 2 ? 'detail' : 'asset' } : []));
}
