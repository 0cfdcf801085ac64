import type { FieldValue } from '../../sui/layouts/field-value';
import { childrenOf } from '../../sui/layouts/fields';
import type { RenderedKey } from './views';

/** What a wallet would show of an object. All of it is the creator's own word. */
export interface Claims {
  name: string | null;
  description: string | null;
  image: string | null;
  creator: string | null;
  link: string | null;
  project: string | null;
}

export function displayClaims(keys: RenderedKey[]): Claims {
  return claimsFrom(
    (name) => keys.find(({ key }) => key === name)?.value ?? null,
    ['image_url', 'img_url', 'thumbnail_url'],
  );
}

/** For an NFT with no Display. Null for an object that has none of the usual fields. */
export function fieldClaims(root: FieldValue): Claims | null {
  const claims = claimsFrom(
    (name) => {
      const field = childrenOf(root).find((each) => each.name === name)?.value;
      const value = field?.kind === 'option' ? field.value : field;
      return value?.kind === 'string' || value?.kind === 'url' ? value.text : null;
    },
    ['image_url', 'img_url', 'url'],
  );
  return claims.name || claims.description || claims.image ? claims : null;
}

function claimsFrom(find: (key: string) => string | null, imageKeys: string[]): Claims {
  return {
    name: find('name'),
    description: find('description'),
    image: imageKeys.map(find).find(Boolean) ?? null,
    creator: find('creator'),
    link: find('link'),
    project: find('project_url'),
  };
}
