export const RUNS = Number(process.env.RUNS ?? 7);

/** @param {number[]} values @returns {number} */
export const median = (values) =>
  values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)] ?? NaN;

/**
 * The apps that take turns: this one and, if `PEER_URL` names one, another build that is running.
 * @param {string} url @returns {[name: string, url: string][]}
 */
export function listApps(url) {
  const { PEER_URL } = process.env;
  return Object.entries({ "This build": url, ...(PEER_URL && { Peer: PEER_URL }) });
}
