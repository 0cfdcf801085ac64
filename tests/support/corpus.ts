import { readFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { sharedPath } from './shared';

/** 206 executed mainnet transactions, each as the text of an evidence file. */
export const corpusFiles = (): string[] =>
  gunzipSync(readFileSync(sharedPath('data/transactions/corpus.jsonl.gz')))
    .toString()
    .trim()
    .split('\n');
