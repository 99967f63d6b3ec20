/** Writes 100000 as "100,000". The locale is fixed so that server and browser agree. */
export function formatCount(count: number): string {
  return count.toLocaleString("en");
}
