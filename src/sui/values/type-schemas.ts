import * as v from 'valibot';
import { fullName, typeText } from './move-type';
import { parseTypeTag } from './type-syntax';

/** A type as a node spells it. */
export const TypeTag = v.pipe(
  v.string(),
  v.transform(parseTypeTag),
  v.rawTransform(({ dataset, addIssue, NEVER }) => {
    if (dataset.value) return dataset.value;
    addIssue({ message: 'expected a Move type' });
    return NEVER;
  }),
);

/** A type from a node, spelled again by us. */
export const TypeText = v.pipe(
  TypeTag,
  v.transform((type) => typeText(type, fullName)),
);
