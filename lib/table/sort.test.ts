import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { orderByRank, rankColumn } from "./sort";

function sortRows(rows, direction = "asc", locale = "en") {
  return orderByRank(rows, rankColumn(rows, "value", locale), direction);
}
const toRows = (values) => Object.freeze(values.map((value, index) => ({ value, index })));
const sort = (values, ...rest) => sortRows(toRows(values), ...rest).map(({ value }) => value);

it.each([
  ["text as a reader does", ["adam", "Émile", "Eva", "Zoe"]],
  ["numbers within text", ["Room 2", "Room 10", "Room 10b"]],
  ["text that is a number", ["-30", "-2", "0.045", "0.5", "1e3"]],
  ["numbers among numeric text", [-Infinity, "−7", 2, " 10 ", 11n, Infinity]],
  ["ids too long for a double", ["9007199254740992", "9007199254740993"]],
  ["dates", [new Date(-5), new Date(2001, 1), new Date(2010, 0)]],
  ["booleans", [false, true]],
  ["text with stray spaces", ["Ana", " Zoe"]],
  ["numbers, then dates, then text", [1e15, new Date(0), "a"]],
])("sorts %s", (_, ascending) => {
  expect(sort(ascending.toReversed())).toEqual(ascending);
  expect(sort(ascending, "desc")).toEqual(ascending.toReversed());
});

it("follows the locale, and falls back to English for an unknown one", () => {
  expect(sort(["Zoe", "Åsa"], "asc", "sv")).toEqual(["Zoe", "Åsa"]);
  expect(sort(["Zoe", "Åsa"], "asc", "xx")).toEqual(["Åsa", "Zoe"]);
});

it("puts blanks last, in input order, in both directions", () => {
  const blanks = [null, "", undefined, NaN, "  ", new Date(NaN), {}];
  expect(sort([3, ...blanks, 1, 0])).toEqual([0, 1, 3, ...blanks]);
  expect(sort([...blanks, 3, 1, 0], "desc")).toEqual([3, 1, 0, ...blanks]);
});

it("keeps ties in input order, also when they are spelled differently", () => {
  expect(sort(["1.0", 2, 1, "01"], "desc")).toEqual([2, "1.0", 1, "01"]);
  expect(sort(["a2", "b", "a02", "a2"], "desc")).toEqual(["b", "a2", "a02", "a2"]);
});

describe("for any column", () => {
  const word = fc.string({ unit: fc.constantFrom(..."aAbéÉz 0129.-"), maxLength: 4 });
  const cell = fc.oneof(
    word,
    word,
    fc.integer({ min: -3, max: 3 }),
    fc.double(),
    fc.date(),
    fc.anything(),
  );
  const direction = fc.constantFrom("asc", "desc");

  it("gives a permutation in which every pair stands as it would alone", () => {
    fc.assert(
      fc.property(fc.array(cell, { maxLength: 14, size: "max" }), direction, (values, dir) => {
        const rows = toRows(values);
        const sorted = sortRows(rows, dir);
        expect(sorted.toSorted((a, b) => a.index - b.index)).toEqual(rows);
        for (const [at, first] of sorted.entries()) {
          for (const second of sorted.slice(at + 1)) {
            const pair = first.index < second.index ? [first, second] : [second, first];
            expect(sortRows(pair, dir)[0]).toBe(first);
          }
        }
      }),
    );
  });

  it("agrees with a plain stable sort by the collator", () => {
    const { compare } = new Intl.Collator("en", { numeric: true });
    const names = fc.array(
      word.map((text) => `x${text}x`),
      { maxLength: 200, size: "max" },
    );
    fc.assert(
      fc.property(names, direction, (values, dir) => {
        const rows = toRows(values);
        const sign = dir === "asc" ? 1 : -1;
        expect(sortRows(rows, dir)).toEqual(
          rows.toSorted((a, b) => sign * compare(a.value, b.value)),
        );
      }),
    );
  });
});
