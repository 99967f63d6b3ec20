/** 256 bits for each row. A text of 100 characters sets about a third of them. */
const INTS_PER_ROW = 8;

export interface LetterPairs {
  /** Notes the pairs of neighboring characters in a row's text. */
  set: (row: number, text: string) => void;
  /** Makes a test that is false only for rows that cannot have `word`. */
  mayHave: (word: string) => (row: number) => boolean;
}

/**
 * A Bloom filter for each row. Most rows lack some pair of a word's letters, and this rules them
 * out several times faster than a look at their text. A row that was never set may have any word.
 */
export function createLetterPairs(rowCount: number): LetterPairs {
  const bits = new Int32Array(rowCount * INTS_PER_ROW).fill(-1);

  function set(row: number, text: string): void {
    const start = row * INTS_PER_ROW;
    bits.fill(0, start, start + INTS_PER_ROW);
    for (let at = 1; at < text.length; at++) {
      const bit = hashPair(text, at);
      bits[start + (bit >> 5)]! |= 1 << (bit & 31);
    }
  }

  function mayHave(word: string): (row: number) => boolean {
    const needed: number[] = [];
    for (let at = 1; at < word.length; at++) needed.push(hashPair(word, at));
    return (row) => {
      for (let at = 0; at < needed.length; at++) {
        const bit = needed[at]!;
        if (!(bits[row * INTS_PER_ROW + (bit >> 5)]! & (1 << (bit & 31)))) return false;
      }
      return true;
    };
  }

  return { set, mayHave };
}

/** A number from 0 to 255 for the character at `at` and the one before it. */
function hashPair(text: string, at: number): number {
  return Math.imul(text.charCodeAt(at - 1) * 131 + text.charCodeAt(at), 0x9e3779b1) >>> 24;
}
