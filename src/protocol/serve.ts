import * as v from 'valibot';
import { browser } from 'wxt/browser';
import { InputError } from '../base/errors';
import { channel, type DataOf, type ReplyOf } from './channel';

/** Who sent a message, as the browser tells it. A message cannot forge this. */
export interface Sender {
  /** Of a web page, only the origin: the rest can hold a secret, as Slush's approval page does. */
  url: string;
  tabId: number | null;
  frameId: number | null;
}

/** `extension`: our own pages. `page`: content scripts, which a hostile site could have subverted. */
export type Audience = 'extension' | 'page';

export type Handlers<Protocol> = {
  [Type in keyof Protocol]: {
    schema: v.GenericSchema<unknown, DataOf<Protocol[Type]>>;
    handle(data: DataOf<Protocol[Type]>, sender: Sender): Promise<ReplyOf<Protocol[Type]>>;
  };
};

const RuntimeSender = v.object({
  id: v.string(),
  url: v.string(),
  tab: v.optional(v.object({ id: v.optional(v.number()) })),
  frameId: v.optional(v.number()),
});

/** Answers a protocol's messages, once the sender is of the audience and the data fits its schema. */
export function serve<Protocol>(audience: Audience, handlers: Handlers<Protocol>): void {
  for (const type in handlers) {
    const handler = handlers[type];
    channel.onMessage(type, (message) => {
      const sender = admit(message.sender, audience);
      if (!sender) throw new InputError(`This sender may not call ${type}.`);
      const data = v.safeParse(handler.schema, message.data);
      if (!data.success) throw new InputError(`Bad ${type} message: ${v.summarize(data.issues)}`);
      return handler.handle(data.output, sender);
    });
  }
}

function admit(runtimeSender: unknown, audience: Audience): Sender | null {
  const parsed = v.safeParse(RuntimeSender, runtimeSender);
  if (!parsed.success || parsed.output.id !== browser.runtime.id) return null;
  const { url, tab, frameId } = parsed.output;
  const admitted =
    audience === 'extension'
      ? url.startsWith(browser.runtime.getURL(''))
      : /^https?:/.test(url) && tab?.id !== undefined;
  if (!admitted) return null;
  const where = audience === 'page' ? URL.parse(url)?.origin : url;
  return where ? { url: where, tabId: tab?.id ?? null, frameId: frameId ?? null } : null;
}
