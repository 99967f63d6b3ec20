import { expect, it } from "vitest";
import { toCsv } from "./csv";

it("writes a byte-order mark, quoted text, plain dates and CRLF", () => {
  expect(
    toCsv([
      ['a,"b"', "山田"],
      [null, new Date("2018-10-18")],
    ]),
  ).toBe('\ufeff"a,""b""","山田"\r\n,2018-10-18\r\n');
});

it.each([
  ["=1+1", "'=1+1"],
  ["+1", "'+1"],
  ["-1", "'-1"],
  ["@SUM(A1)", "'@SUM(A1)"],
  [" =1", "' =1"],
  ["\t1", "'\t1"],
  ["＝1", "'＝1"],
  ["a;=1+1", "a;'=1+1"],
  ["007", "'007"],
  ["3/4", "'3/4"],
  ["a;b=c%", "a;b=c%"],
  ["C++ Engineer", "C++ Engineer"],
])("keeps %j as text", (text, written) => expect(toCsv([[text]])).toBe(`\ufeff"${written}"\r\n`));
