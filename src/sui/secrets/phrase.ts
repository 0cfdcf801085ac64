export type WordList = Pick<ReadonlySet<string>, 'has'>;

/** The shortest phrase. Two of its words may be mistyped, and it is still as good as given away. */
const WORDS = 12;
const MISTYPED = 2;

/** Text that is nothing but this many words of a list is part of a phrase. */
const FEWEST_ALONE = 6;

/** A run of letters and digits, with the mark that makes it a key, an identifier or a type, if one follows. */
const TOKEN = /([\p{L}\p{M}\p{N}]{1,200})(["']?[:=(]|<(?=vector<))?/gu;

/** Whether text holds a BIP-39 phrase, however it is numbered, separated or surrounded. */
export function holdsPhrase(text: string, lists: () => WordList[]): boolean {
  const words = wordsOf(text);
  if (words.filter((word) => word !== null).length < FEWEST_ALONE) return false;
  return lists().some((list) => {
    const listed = words.map((word) => word !== null && list.has(word));
    if (!listed.includes(false)) return true;
    let [run, count] = [0, 0];
    return words.some((word, at) => {
      if (word === null) [run, count] = [0, 0];
      else count += Number(listed[at]) - Number(++run > WORDS && listed[at - WORDS]);
      return count >= WORDS - MISTYPED;
    });
  });
}

/** In the lists' own form, without their numbering. Null stands for what no phrase runs across. */
function wordsOf(text: string): (string | null)[] {
  const tokens = text.normalize('NFKD').toLowerCase().matchAll(TOKEN);
  return [...tokens].flatMap(([, token = '', mark]) => {
    if (/^\d{1,2}$/.test(token)) return [];
    const word = /^\d{0,2}(\D{1,24})$/.exec(token)?.[1];
    return word && !mark ? word : null;
  });
}
