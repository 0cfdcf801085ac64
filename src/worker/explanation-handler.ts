import * as v from 'valibot';
import type { Gathering } from '../lookup/transaction/gather';
import { loadTransaction } from '../lookup/transaction/load';
import type { ExplanationRequest, FactsProtocol } from '../protocol/facts';
import { NetworkField, Token } from '../protocol/fields';
import type { Handlers } from '../protocol/serve';
import type { WorkerContext } from './context';
import { startGathering } from './gathering';
import { createNews } from './news';

const VIEWERS_KEPT = 10;

interface Viewing {
  gathering: Promise<Gathering>;
  previews: number;
}

/** Explains a pasted or an executed transaction to one of our own pages. */
export function explanationHandler(context: WorkerContext): Handlers<FactsProtocol>['explanation'] {
  const news = createNews<string>();
  const viewings = new Map<string, Viewing>();

  function open({ viewer, network, input }: ExplanationRequest): Viewing {
    const gathering = context
      .lookup(network)
      .then((lookup) => loadTransaction(lookup, input))
      .then((evidence) =>
        startGathering(context, evidence, { onChange: () => news.publish(viewer) }),
      );
    const viewing = { gathering, previews: 0 };
    viewings.set(viewer, viewing);
    for (const old of [...viewings.keys()].slice(0, -VIEWERS_KEPT)) {
      viewings.delete(old);
      news.forget(old);
    }
    return viewing;
  }

  return {
    schema: v.object({
      viewer: Token,
      network: NetworkField,
      input: v.string(),
      previews: v.number(),
      after: v.nullable(Token),
    }),
    async handle(request) {
      const viewing = viewings.get(request.viewer) ?? open(request);
      const gathering = await viewing.gathering;
      const previews = request.previews + Number((await context.settings()).alwaysPreview === true);
      if (previews > viewing.previews) void gathering.preview();
      viewing.previews = previews;
      const revision = await news.next(request.viewer, request.after);
      const { transaction, review } = gathering.explanation();
      const isPreviewing = gathering.inquiry.parts.preview === 'reading';
      return {
        value: { transaction, review, isPreviewing },
        revision,
        isFinal: !gathering.isBusy(),
      };
    },
  };
}
