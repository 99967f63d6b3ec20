import { runInNewContext } from "node:vm";
import { expect, it } from "vitest";
import { parsePreferences, PREFERENCES_SCRIPT } from "./preferences";

// As a release stored it. This sample must keep opening.
const VERSION_1 = '{"version":1,"theme":"dark","density":"compact","xray":"on"}';
const DEFAULTS = { theme: "system", density: "comfortable", xray: "off" };

function runScript(stored) {
  const dataset = {};
  runInNewContext(PREFERENCES_SCRIPT, {
    localStorage: { getItem: () => stored },
    document: { documentElement: { dataset } },
  });
  return dataset;
}

it("opens version 1, in the app and before the first paint", () => {
  expect(parsePreferences(VERSION_1)).toEqual({ theme: "dark", density: "compact", xray: "on" });
  expect(runScript(VERSION_1)).toEqual({ theme: "dark", density: "compact" });
});

it.each([
  null,
  "",
  "{",
  "null",
  "7",
  '{"version":2,"theme":"dark"}',
  '{"version":1,"theme":"pink"}',
])("falls back to the defaults for %j", (stored) => {
  expect(parsePreferences(stored)).toEqual(DEFAULTS);
  expect(runScript(stored)).toEqual({});
});
