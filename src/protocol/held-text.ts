import { client } from './channel';

/** How the report page gets text from the omnibox or the context menu that must not be in its URL. */
export interface HeldTextProtocol {
  /** Gives the text once. Null after that, or after a short while. */
  takeHeldText(data: { key: string }): string | null;
}

export const askHeldText = client<HeldTextProtocol>();
