/** What follows an opcode: a literal, or an index into the table of that name. */
export type OperandKind =
  | 'u8'
  | 'u16'
  | 'u32'
  | 'u64'
  | 'u128'
  | 'u256'
  /** A local, a code offset or a jump table. */
  | 'index'
  | 'constant'
  | 'function'
  | 'functionInstance'
  | 'struct'
  | 'structInstance'
  | 'field'
  | 'fieldInstance'
  | 'variant'
  | 'variantInstance'
  | 'signature'
  | 'signatureAndCount';

/** Sui refuses the opcodes for global storage, 0x29 to 0x2d and 0x3b to 0x3f. */
export const OPCODES: Record<number, readonly [name: string, operand?: OperandKind]> = {
  0x01: ['Pop'],
  0x02: ['Ret'],
  0x03: ['BrTrue', 'index'],
  0x04: ['BrFalse', 'index'],
  0x05: ['Branch', 'index'],
  0x06: ['LdU64', 'u64'],
  0x07: ['LdConst', 'constant'],
  0x08: ['LdTrue'],
  0x09: ['LdFalse'],
  0x0a: ['CopyLoc', 'index'],
  0x0b: ['MoveLoc', 'index'],
  0x0c: ['StLoc', 'index'],
  0x0d: ['MutBorrowLoc', 'index'],
  0x0e: ['ImmBorrowLoc', 'index'],
  0x0f: ['MutBorrowField', 'field'],
  0x10: ['ImmBorrowField', 'field'],
  0x11: ['Call', 'function'],
  0x12: ['Pack', 'struct'],
  0x13: ['Unpack', 'struct'],
  0x14: ['ReadRef'],
  0x15: ['WriteRef'],
  0x16: ['Add'],
  0x17: ['Sub'],
  0x18: ['Mul'],
  0x19: ['Mod'],
  0x1a: ['Div'],
  0x1b: ['BitOr'],
  0x1c: ['BitAnd'],
  0x1d: ['Xor'],
  0x1e: ['Or'],
  0x1f: ['And'],
  0x20: ['Not'],
  0x21: ['Eq'],
  0x22: ['Neq'],
  0x23: ['Lt'],
  0x24: ['Gt'],
  0x25: ['Le'],
  0x26: ['Ge'],
  0x27: ['Abort'],
  0x28: ['Nop'],
  0x2e: ['FreezeRef'],
  0x2f: ['Shl'],
  0x30: ['Shr'],
  0x31: ['LdU8', 'u8'],
  0x32: ['LdU128', 'u128'],
  0x33: ['CastU8'],
  0x34: ['CastU64'],
  0x35: ['CastU128'],
  0x36: ['MutBorrowFieldGeneric', 'fieldInstance'],
  0x37: ['ImmBorrowFieldGeneric', 'fieldInstance'],
  0x38: ['CallGeneric', 'functionInstance'],
  0x39: ['PackGeneric', 'structInstance'],
  0x3a: ['UnpackGeneric', 'structInstance'],
  0x40: ['VecPack', 'signatureAndCount'],
  0x41: ['VecLen', 'signature'],
  0x42: ['VecImmBorrow', 'signature'],
  0x43: ['VecMutBorrow', 'signature'],
  0x44: ['VecPushBack', 'signature'],
  0x45: ['VecPopBack', 'signature'],
  0x46: ['VecUnpack', 'signatureAndCount'],
  0x47: ['VecSwap', 'signature'],
  0x48: ['LdU16', 'u16'],
  0x49: ['LdU32', 'u32'],
  0x4a: ['LdU256', 'u256'],
  0x4b: ['CastU16'],
  0x4c: ['CastU32'],
  0x4d: ['CastU256'],
  0x4e: ['PackVariant', 'variant'],
  0x4f: ['PackVariantGeneric', 'variantInstance'],
  0x50: ['UnpackVariant', 'variant'],
  0x51: ['UnpackVariantImmRef', 'variant'],
  0x52: ['UnpackVariantMutRef', 'variant'],
  0x53: ['UnpackVariantGeneric', 'variantInstance'],
  0x54: ['UnpackVariantGenericImmRef', 'variantInstance'],
  0x55: ['UnpackVariantGenericMutRef', 'variantInstance'],
  0x56: ['VariantSwitch', 'index'],
};
