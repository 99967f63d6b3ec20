import { foldText } from "./fold-text";

// A comparison sort jumps between strings all over memory, which is what slows a million of them.
// This radix sort reads each group's strings together, and the groups soon fit the cache.

/** Past this many characters, the collator is left to decide. It also bounds the recursion. */
const MAX_DEPTH = 200;
const DIGITS = 0x80;
const LETTERS = 0x200;

/**
 * Puts the `ids` of `texts` in a cheap order that is nearly a collator's: punctuation, then
 * numbers by size, then letters without case or accents. Only speed depends on how near it is.
 */
export function presort(ids: number[], texts: readonly string[]): number[] {
  const sorted: number[] = [];

  function place(group: number[], depth: number): void {
    const buckets = new Map<number, number[]>();
    for (const id of group) {
      const weight = weightAt(texts[id]!, depth);
      const bucket = buckets.get(weight);
      if (bucket) bucket.push(id);
      else buckets.set(weight, [id]);
    }
    for (const weight of [...buckets.keys()].sort((a, b) => a - b)) {
      const bucket = buckets.get(weight)!;
      if (bucket.length > 1 && weight >= 0 && depth < MAX_DEPTH) place(bucket, depth + 1);
      else for (const id of bucket) sorted.push(id);
    }
  }

  place(ids, 0);
  return sorted;
}

const weights = new Map<number, number>();

function weightAt(text: string, index: number): number {
  if (index >= text.length) return -1;
  const code = text.charCodeAt(index);
  if (code >= 97 && code <= 122) return LETTERS + code;
  if (isDigit(code)) {
    // A digit with more digits after it belongs to a larger number.
    let end = index + 1;
    while (end < text.length && end < index + 30 && isDigit(text.charCodeAt(end))) end++;
    return DIGITS + (end - index) * 10 + code - 48;
  }
  if (!weights.has(code)) {
    const plain = foldText(text[index]!).charCodeAt(0) || code;
    weights.set(code, plain < 97 ? plain : LETTERS + plain);
  }
  return weights.get(code)!;
}

function isDigit(code: number): boolean {
  return code >= 48 && code <= 57;
}
