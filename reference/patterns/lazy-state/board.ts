/** How many boards have been made, for the exercise's check. */
export const made = { boards: 0 };

/** Stands for anything costly: a shuffled board of `size` tiles. `onCall` hears of each call. */
export function makeBoard(size: number, onCall?: () => void): number[] {
  made.boards++;
  onCall?.();
  return Array.from({ length: size }, (_, index) => ((index * 7 + 3) % size) + 1);
}
