export const RUNS = Number(process.env.RUNS ?? 7);

/** @param {number[]} values @returns {number} */
export const median = (values) =>
  values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)] ?? NaN;
