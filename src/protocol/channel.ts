import { defineExtensionMessaging } from '@webext-core/messaging';

type Calls<Protocol> = { [Type in keyof Protocol]: (data: never) => unknown };

export type DataOf<Call> = Call extends (data: infer Data) => unknown ? Data : never;
export type ReplyOf<Call> = Call extends (data: never) => infer Reply ? Reply : never;

/** One listener for all protocols. Only `client` and `serve` use it, and they add the types. */
export const channel = defineExtensionMessaging<Record<string, (data: unknown) => unknown>>();

export type Client<Protocol> = <Type extends keyof Protocol & string>(
  type: Type,
  data: DataOf<Protocol[Type]>,
) => Promise<ReplyOf<Protocol[Type]>>;

/** Calls the worker. What its handler throws is thrown here, with the same name and message. */
export function client<Protocol extends Calls<Protocol>>(): Client<Protocol> {
  // The worker is our own code, and `serve` holds its replies to the same protocol.
  return channel.sendMessage as Client<Protocol>;
}
