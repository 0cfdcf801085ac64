import { messageOf } from '../src/base/errors';
import { checkSources } from '../src/lookup/cautions/check-sources';
import { createHttp } from '../src/services/http';

// Holds each well-known package and coin against its owner's repository as it is today.

try {
  const results = await checkSources(createHttp());
  const doubted = results.filter(({ problem }) => problem !== null);
  for (const { title, url, problem } of doubted) console.error(`${title}: ${problem} ${url}`);
  console.log(
    `${results.length - doubted.length} of ${results.length} are still given by their owners.`,
  );
  process.exitCode = doubted.length > 0 ? 1 : 0;
} catch (error) {
  console.error(messageOf(error));
  process.exitCode = 2;
}
