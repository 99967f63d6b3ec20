/** Writes 100000 as "100,000". The locale is never the machine's, so server and browser agree. */
export function formatCount(count: number, locale = "en"): string {
  return count.toLocaleString([locale, "en"]);
}
