/** Stands for anything costly: a shuffled board of `size` tiles. `onCall` hears of each call. */
export function makeBoard(size: number, onCall?: () => void): number[] {
  onCall?.();
  return Array.from({ length: size }, (_, index) => ((index * 7 + 3) % size) + 1);
}
