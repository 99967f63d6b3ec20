const DIGITS = 0x80;
const LETTERS = 0x200;
/** More than any weight. Three of them fit in a double. */
const BASE = 2 ** 17;

/**
 * Puts the `ids` of `texts` in a cheap order that is nearly a collator's: punctuation, then
 * numbers by size, then letters without case or accents. Only speed depends on how near it is.
 *
 * It is a three-way radix quicksort. A comparison sort would jump between strings all over memory,
 * which is what slows a million of them; this reads three letters of each, and compares numbers.
 */
export function presort(ids: number[], texts: readonly string[]): number[] {
  const keys = new Float64Array(ids.length);

  function weigh(from: number, to: number, depth: number): void {
    for (let at = from; at < to; at++) {
      const text = texts[ids[at]!]!;
      keys[at] =
        (weightAt(text, depth) * BASE + weightAt(text, depth + 1)) * BASE +
        weightAt(text, depth + 2);
    }
  }

  function swap(a: number, b: number): void {
    const id = ids[a]!;
    const key = keys[a]!;
    ids[a] = ids[b]!;
    keys[a] = keys[b]!;
    ids[b] = id;
    keys[b] = key;
  }

  // Ranges still to sort, as triples, since recursion could run out of stack on a long text.
  const ranges = [0, ids.length, 0];
  weigh(0, ids.length, 0);
  while (ranges.length > 0) {
    const depth = ranges.pop()!;
    const to = ranges.pop()!;
    const from = ranges.pop()!;
    const pivot = keys[from + Math.floor((to - from) * 0.382)]!;
    let low = from;
    let high = to;
    for (let at = from; at < high;) {
      if (keys[at]! < pivot) swap(at++, low++);
      else if (keys[at]! > pivot) swap(at, --high);
      else at++;
    }
    if (low - from > 1) ranges.push(from, low, depth);
    if (to - high > 1) ranges.push(high, to, depth);
    if (high - low > 1 && pivot > 0) {
      weigh(low, high, depth + 3);
      ranges.push(low, high, depth + 3);
    }
  }
  return ids;
}

const weights = new Uint32Array(0x10000);

function weightAt(text: string, index: number): number {
  if (index >= text.length) return 0;
  const code = text.charCodeAt(index);
  return isDigit(code) ? weighDigit(text, index) : (weights[code] ||= weighLetter(code));
}

/** A digit with more digits after it belongs to a larger number. */
function weighDigit(text: string, index: number): number {
  const limit = Math.min(text.length, index + 30);
  let end = index + 1;
  while (end < limit && isDigit(text.charCodeAt(end))) end++;
  return DIGITS + (end - index) * 10 + text.charCodeAt(index) - 48;
}

function weighLetter(code: number): number {
  const plain = String.fromCharCode(code).normalize("NFD").toLowerCase().charCodeAt(0);
  return plain < 97 ? plain + 1 : LETTERS + plain;
}

function isDigit(code: number): boolean {
  return code >= 48 && code <= 57;
}
