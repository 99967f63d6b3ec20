import dayjs from "dayjs";
import Decimal from "decimal.js";
import fc from "fast-check";
import { Temporal } from "temporal-polyfill";
import { expect, it, vi } from "vitest";
import { createSearch } from "./search";

const finds = (text, value) => createSearch([{ value }], ["value"])(text).length === 1;

it.each([
  ["jose", "José"],
  ["JOSÉ", "jose"],
  ["jose", "Jose\u0301"],
  ["  soren ", "Søren"],
  ["lukasz", "Łukasz"],
  ["weiss", "Weiß"],
  ["strasse", "STRAẞE"],
  ["saether", "Sæther"],
  ["dorde", "Đorđe"],
  ["thora", "Þóra"],
  ["isil", "Işıl"],
  ["istanbul", "İstanbul"],
  ["nguyen", "Nguyễn"],
  ["d'angelo", "D’Angelo"],
  ["νικοσ", "ΝΊΚΟΣ"],
  ["abc", "ＡＢＣ"],
  ["山田", "山田 太郎"],
  ["silva ana", "Ana Silva"],
  ["c++", "C++ Engineer"],
  ["(", "a (b)"],
  ["*", "a*"],
  ["\\", "a\\b"],
  ["[a-", "[a-z]"],
  ["🎉", "Zoë 🎉"],
  ["0", 0],
  ["2020-03", new Date("2020-03-05")],
  ["red", ["blue", "red"]],
  ["   ", null],
  ["احمد", "أحمد"],
  ["ليلي", "ليلى"],
  ["فاطمه", "فاطمة"],
  ["2020", "٢٠٢٠"],
  ["サクラ", "さくら"],
  ["がく", "ｶﾞｸ"],
  ["19.9", new Decimal("19.99")],
  ["2020-03-05", dayjs("2020-03-05")],
  ["2020-03-05", Temporal.PlainDate.from("2020-03-05")],
  ["rome", { address: { city: "Rome" } }],
])("%j finds %j", (text, value) => expect(finds(text, value)).toBe(true));

it.each(
  [
    [".", "abc"],
    ["a*", "aaa"],
    ["a|b", "a"],
    ["ana lee", "Ana Silva"],
    ["null", null],
    ["undefined", undefined],
    ["object", {}],
    ["nan", NaN],
    ["か", "が"],
    ["x".repeat(100_000), "x".repeat(40)],
  ].map(([text, value]) => ({ text, value })),
)("case %# finds nothing", ({ text, value }) => expect(finds(text, value)).toBe(false));

it.each([
  ["김민준", "ㅁ 미 민 믽 민주 민준"],
  ["과일", "ㄱ 고 과 광 과이 과일"],
  ["달걀", "ㄷ 다 달 닭 달갸 달걀"],
])("keeps %s through each step of an input method", (name, steps) => {
  const search = createSearch([{ name }, { name: "수수" }]);
  for (const step of steps.split(" ")) expect(search(step), step).toEqual([{ name }]);
});

it("ends in rows that refer to themselves", () => {
  const row = { name: "Ana" };
  row.self = row;
  expect(createSearch([row])("bo")).toEqual([]);
});

it("matches each word in any key, but not across two, nor in other fields", () => {
  const rows = [{ first: "Ana", last: "Silva", secret: "x" }];
  const search = createSearch(rows, ["first", "last"]);
  expect(search("silva ana")).toEqual(rows);
  expect(search("anasilva")).toEqual([]);
  expect(search("x")).toEqual([]);
  expect(createSearch(rows)("x")).toEqual(rows);
});

it("agrees with a plain reference over any run of searches", () => {
  const TYPED = {
    a: "a",
    A: "a",
    é: "e",
    E: "e",
    Ø: "o",
    o: "o",
    ß: "ss",
    s: "s",
    "+": "+",
    "\\": "\\",
    " ": " ",
  };
  const fold = (text) => [...text].map((letter) => TYPED[letter]).join("");
  const text = (maxLength) =>
    fc.string({ unit: fc.constantFrom(...Object.keys(TYPED)), maxLength });
  const rows = fc.array(fc.record({ x: text(6), y: text(6) }), { maxLength: 30, size: "max" });

  fc.assert(
    fc.property(rows, fc.array(text(4)), (items, queries) => {
      const search = createSearch(items, ["x", "y"]);
      // Each query is typed a letter at a time, so that narrowing is covered too.
      for (const typed of queries.flatMap((query) =>
        [...query].map((_, end) => query.slice(0, end + 1)),
      )) {
        const words = fold(typed).split(" ");
        const expected = items.filter(({ x, y }) =>
          words.every((word) => fold(x).includes(word) || fold(y).includes(word)),
        );
        expect(search(typed)).toEqual(expected);
      }
    }),
  );
});

it.each(["a ".repeat(100), "a an ana na n A Ána"])("reads each row once for %j", (text) => {
  const read = vi.fn(({ name }) => name);
  const rows = [{ name: "Ana" }, { name: "Hana" }];
  expect(createSearch(rows, ["name"], { name: { text: read } })(text)).toEqual(rows);
  expect(read).toHaveBeenCalledTimes(2);
});
