import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';

export const CORPUS = join(
  import.meta.dirname,
  '../../../shared/data/transactions/corpus.jsonl.gz',
);

/** 206 executed mainnet transactions, each as the text of an evidence file. */
export const corpusFiles = (): string[] =>
  gunzipSync(readFileSync(CORPUS)).toString().trim().split('\n');
