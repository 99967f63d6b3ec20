import { expect, it } from "vitest";
import { compile } from "./compile";

function run(code) {
  let turns = 0;
  const guard = () => {
    if (++turns > 100) throw new Error("Stopped");
  };
  const exports = {};
  new Function("exports", "__guard", compile(code).script)(exports, guard);
  return exports.default;
}

it.each([
  "while (true);",
  "for (;;) {}",
  "do {} while (1)",
  "do continue; while (1)",
  "outer: for (let i = 0; ; i++) for (const x of [1]) continue outer;",
  "while (true) try { while (true) {} } catch {}",
  "const list = [1]; for (const each of list) list.push(each)",
  "const f = (n: number): number => { return n && f(n - 1) + f(n - 1); }; f(60)",
  "const f = (n: number): number => n && f(n - 1) + f(n - 1); f(60)",
  "let f; for (;;) f = () => () => 1",
])("stops %s", (code) => expect(() => run(code)).toThrow("Stopped"));

it("leaves alone the loops that end, and text that only looks like one", () => {
  const code = `let sum = 0; for (const n of [1, 2]) if (n > 1) sum += n; else sum--
    export default [sum, "while (true) {}"];`;
  expect(run(code)).toEqual([1, "while (true) {}"]);
});

it("keeps what an arrow function returns", () => {
  const code = `const pair = (a) => (b) => ({ a, b }) // A comment.
    export default [pair(1)(2), [1, 2].map((n) => n > 1 ? "many" : \`\${(() => n)()}\`, null)]`;
  expect(run(code)).toEqual([{ a: 1, b: 2 }, ["1", "many"]]);
});

it("names the line of a syntax error", () => {
  expect(compile("const a = 1;\nconst b = <p>;\n").error).toMatch(/^Line 2: /);
});
