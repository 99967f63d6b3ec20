import { Linter } from "eslint";
import nextVitals from "eslint-config-next/core-web-vitals";
import hookboard from "../reference/lint/eslint-hookboard.mjs";
import { generateHook, SHAPES } from "./lint-hooks.mjs";
import { median, RUNS } from "./runs.mjs";

const RULES = {
  ours: "hookboard/no-unstable-component-from-hook",
  "exhaustive-deps": "react-hooks/exhaustive-deps",
};

/** @type {any} */
const config = {
  languageOptions: { parserOptions: { ecmaFeatures: { jsx: true } } },
  plugins: { hookboard, "react-hooks": nextVitals[0]?.plugins?.["react-hooks"] },
  rules: Object.fromEntries(Object.values(RULES).map((rule) => [rule, "error"])),
};

/** The milliseconds that ESLint counts for each rule. @param {string} code @returns {Record<string, { total: number }>} */
function timeRules(code) {
  const linter = /** @type {any} */ (new Linter());
  // Only `verifyAndFix` sets up the timers. It has nothing to fix here, so it makes one pass.
  const messages = linter.verifyAndFix(code, config, { stats: true }).messages;
  const reports = messages.filter((/** @type {any} */ { ruleId }) => ruleId === RULES.ours);
  if (reports.length !== 1) throw new Error(`Expected one report, and got ${reports.length}.`);
  return linter.getTimes().passes[0].rules;
}

/** Prints the lint rule's time on generated hooks, beside React's own rule for dependencies. */
export async function bench() {
  /** @type {Record<string, Record<string, number>>} */
  const table = {};
  for (const shape of Object.keys(SHAPES)) {
    for (const length of [50, 500, 2000]) {
      const code = generateHook(Array(length).fill(shape));
      const runs = Array.from({ length: RUNS }, () => timeRules(code));
      for (const [name, rule] of Object.entries(RULES)) {
        const time = median(runs.map((run) => run[rule]?.total ?? NaN));
        (table[shape] ??= {})[`${name}, ${length}`] = Number(time.toFixed(1));
      }
    }
  }
  console.log(`\nOne hook of 50, 500 or 2,000 lines, in ms, the median of ${RUNS} runs`);
  console.table(table);
}
