import { transformSync } from "@babel/core";
import { expect, it } from "vitest";

/** Compiles a factory whose component has an inline handler, and calls that handler. */
function callHandler(component) {
  const source = `function create(store) { ${component}; return Input; }`;
  const { code } = transformSync(source, {
    filename: "factory.js",
    configFile: false,
    plugins: [["babel-plugin-react-compiler", { compilationMode: "infer" }]],
  });
  expect(code, "it was compiled").toContain("_temp");
  const useCache = (size) => Array(size).fill(Symbol.for("react.memo_cache_sentinel"));
  const load = new Function("_c", "useId", `${code.replace(/^import .*/, "")}; return create;`);
  const Input = load(useCache, () => "")({ read: () => "the store" });
  return Input().onChange();
}

const BODY = "{ useId(); return Object({ onChange: () => store.read() }); }";

it.each([`const Input = () => ${BODY}`, `const Input = function () ${BODY}`])(
  "React Compiler lifts the handler out of the factory for %s",
  (component) => expect(() => callHandler(component)).toThrow("store is not defined"),
);

it("keeps it inside for a function declaration", () => {
  expect(callHandler(`function Input() ${BODY}`)).toBe("the store");
});
