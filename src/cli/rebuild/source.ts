import { InputError } from '../../base/errors';
import { knownSource, publishedSource } from '../../rebuild/source/choice';
import type { Command } from '../arguments';
import { EXIT } from '../exit-status';
import { printJson, printLines, section, table } from '../output';
import { namedBackText } from './rebuild-lines';
import { fromNetwork } from './subject';

/** Where a package's source is said to be, and whether that repository agrees. Nothing is compiled. */
export const source: Command = {
  flags: [],
  async run(invocation) {
    if (invocation.input === '') throw new InputError('source needs a package ID or a name.');
    const subject = await fromNetwork(invocation);
    const { provenance } = subject;
    const { network, packageId, publisher, verdict, detail } = provenance;
    const sources = [publishedSource(provenance), knownSource(provenance)].filter((it) => !!it);
    const namedBack = await subject.namedBack();
    if (invocation.flags.json) {
      printJson({ sourceVersion: 1, network, packageId, sources, namedBack, publisher });
    } else {
      const unlisted =
        verdict === 'unavailable' ? `${detail}` : 'No listing names a repository on GitHub.';
      const rows = table(sources.map((it) => [it.origin, `${it.url}  ${it.path}  ${it.revision}`]));
      const said = namedBack ? namedBackText(namedBack) : (publisher?.detail ?? unlisted);
      printLines([said, ...section('Sources', rows)]);
    }
    if (namedBack?.status === 'named' || publisher?.status === 'confirmed') return EXIT.holds;
    const isUnknown = namedBack?.status === 'unknown' || verdict === 'unavailable';
    return isUnknown ? EXIT.unknown : EXIT.noProvenance;
  },
};
