import { readdirSync, readFileSync } from "node:fs";
import { Linter } from "eslint";
import nextTypescript from "eslint-config-next/typescript";
import fc from "fast-check";
import { expect, it } from "vitest";
import { generateHook, SHAPES } from "@/bench/lint-hooks.mjs";
import plugin from "./eslint-hookboard.mjs";

const { parser } = nextTypescript.find((each) => each.languageOptions?.parser).languageOptions;

function lint(code, { filename = "file.tsx", options } = {}) {
  const rules = options && { "hookboard/no-unstable-component-from-hook": ["error", options] };
  const config = [
    { files: ["**/*.{ts,tsx}"], languageOptions: { parser } },
    plugin.configs.recommended,
    { rules: { ...rules }, linterOptions: { noInlineConfig: true } },
  ];
  const messages = new Linter().verify(code, config, filename);
  expect(messages.filter(({ fatal }) => fatal)).toEqual([]);
  return messages.filter(({ ruleId }) => ruleId).map(({ message }) => message);
}

const inHook = (body) => `
  import { useForm } from "react-hook-form";
  const Outer = () => <p />;
  const makeField = (text) => function Field() { return <p>{text}</p>; };
  function useThing(props) {
    const [isOpen, setIsOpen] = useState(false);
    ${body}
  }`;

it.each([
  "return { Modal: () => <p /> };",
  "return { Modal() { return <p />; } };",
  "function Modal() { return isOpen ? <p /> : null; } return { Modal };",
  "const Modal = () => isOpen && createPortal(props.children, document.body); return Modal;",
  "const Modal = ({ children }) => children; return [Modal, setIsOpen] as const;",
  "const Modal = () => { useEffect(track); return null; }; return { Modal };",
  "const inner = () => <p />; const other = inner; return { Modal: other };",
  "const Modal = () => <p />; return { component: Modal };",
  "class Modal extends React.Component {} return { Modal };",
  "const Modal = React.memo(() => <p />); return { Modal };",
  "return { Modal: memo(Outer) };",
  "return { Modal: forwardRef((own, ref) => <p ref={ref} />) };",
  "return { Modal: withTheme(Outer) };",
  "return { Modal: makeField(isOpen) };",
  "const Modal = useCallback(() => <p />, [isOpen]); return { Modal };",
  "const Modal = useCallback(() => <p />); return { Modal };",
  "const Modal = React.useMemo(() => () => <p />, [props.title]); return { Modal };",
  "const Modal = useMemo(() => memo(() => <p />), [setIsOpen, isOpen]); return { Modal };",
  "const close = () => {}; const Modal = useCallback(() => <p />, [close]); return { Modal };",
  "const ref = useRef(); return { Modal: useCallback(() => <p />, [ref.current]) };",
  "const { formState: { errors } } = useForm(); return { Modal: useCallback(() => <p />, [errors]) };",
  "const view = useMemo(() => <p />, [isOpen]); return { Modal: useCallback(() => view, [view]) };",
  "const Own = useCallback(() => <p />, [isOpen]); return useMemo(() => ({ Modal: Own }), [Own]);",
  "const { Modal } = useMemo(() => ({ Modal: () => <p /> }), [isOpen]); return [Modal];",
  "const parts = { Modal: () => <p /> }; return { ...parts };",
  "const parts = { Modal: () => <p /> }; return parts.Modal;",
  "const result = {}; result.Modal = () => <p />; return result;",
  "let Modal = Outer; if (isOpen) Modal = () => <p />; return { Modal };",
  "return { parts: { Modal: isOpen ? () => <p /> : Outer } };",
  "return Object.assign(Outer, { Modal: () => <p /> });",
  "return props.names.map((name) => ({ name, Modal: () => <p /> }));",
  "const Modal = () => <p />; if (isOpen) return { Modal }; return { Modal, isOpen };",
  "function Modal(a: A): B; function Modal(a: C): B; function Modal(a) { return <p />; } return { Modal };",
  "const Modal = useCallback(makeModal(isOpen), [isOpen]); return { Modal };",
  "const Modal = useCallback(makeField(isOpen), [isOpen]); return { Modal };",
  "return { Modal: useCallback(makeModal(isOpen), [isOpen]) };",
  "const Modal = () => <p />; return { DRAFT: Modal };",
])("reports Modal once in: %s", (body) => {
  expect(lint(inHook(body))).toEqual([expect.stringContaining("`useThing` returns `Modal`")]);
});

it.each(["return () => <p />;", "return [isOpen, useCallback(({ title }) => <p />, [isOpen])];"])(
  "reports a component with no name in: %s",
  (body) => {
    expect(lint(inHook(body))).toEqual([expect.stringContaining("returns a component")]);
  },
);

it.each([
  "return { modal: <p />, Modal: <Outer /> };",
  "const Modal = useMemo(() => <p />, [isOpen]); return { Modal };",
  "return { renderModal: () => <p />, row: (item) => <p />, getIcon() { return <p />; } };",
  "const Row = () => <p />; return { renderRow: Row };",
  "return (item, index) => <p />;",
  "return { tabs: [() => <p />] };",
  "return { Modal: Outer, Other: props.Component, Chosen: isOpen ? Outer : null };",
  "const Inner = () => <p />; return { modal: <Inner /> };",
  "const Submit = async () => { await save(); }; return { Submit, Close: () => setIsOpen(false) };",
  "return { Schema: makeSchema(isOpen) };",
  "const [Modal] = useState(() => () => <p />); return { Modal };",
  "const Modal = useRef(() => <p />).current; return { Modal };",
  "const ref = useRef(); ref.current ??= () => <p />; return { Modal: ref.current };",
  "return { Modal: useCallback(() => <p />, []), Other: useMemo(() => memo(Outer), []) };",
  "return { Modal: useCallback(() => <p />, [setIsOpen, Outer, 1]) };",
  "const [, send] = useReducer(f); const ref = useRef(); const id = useId(); return { Modal: useCallback(() => <p />, [send, ref, id]) };",
  "const [store] = useState(make); return { Modal: useMemo(() => makeField(store), [store, store.get]) };",
  "const close = useCallback(() => setIsOpen(false), [setIsOpen]); return { Modal: useCallback(() => <p />, [close]) };",
  "const form = useForm(); return { Modal: useCallback(() => <p />, [form, form.control]) };",
  "const Modal = useCallback(() => <p />, []); return useMemo(() => ({ Modal, isOpen }), [Modal, isOpen]);",
  "const Modal = () => <p />; return useMemo(() => ({ Modal }), []);",
  "const config = {}; const Icon = config.Icon ?? (() => <i />); return { config };",
  "return { API: withRetry(api), EMPTY_ROW: () => <p />, Save: useCallback(debounce(save), [props]) };",
  "const Modal = useStableComponent(() => <p />); return { Modal, Other: useCallback(() => <Modal />, [Modal]) };",
  "return useMemo(() => ({ DRAFT: (row) => <em>{isOpen}</em>, V2: () => <p /> }), [isOpen]);",
  "const cells = {}; cells.DRAFT = () => <em />; return { cells, one: { PAID: () => <em /> }.PAID };",
  "return { PageDown: useCallback(jump(isOpen, 10), [isOpen]) as Handler };",
  "return { Enter: useCallback(onEnter(isOpen), [isOpen]), Home: useCallback(makeJump(0), [props]) };",
  "const a = b, b = a; const result = { get self() { return result; }, a }; return result;",
])("stays quiet on: %s", (body) => {
  expect(lint(inHook(body))).toEqual([]);
});

it.each([
  ["const useA = (() => ({ Modal: () => <p /> })) as Hook;", "file.tsx", 1],
  ["const api = { useA() { return { Modal: () => <p /> }; } };", "file.tsx", 1],
  ["export default () => ({ Modal: () => <p /> });", "use-modal/index.tsx", 1],
  ["export default () => ({ Modal: () => <p /> });", "user.tsx", 0],
  ["const useX = function useX() { useRef(); return { Self: useX }; };", "file.tsx", 0],
  ["const useRenderRow = () => ({ item }) => <p />;", "file.tsx", 0],
])("knows whether %s in %s is such a hook", (code, filename, count) => {
  expect(lint(code, { filename })).toHaveLength(count);
});

it("names the cause, what the user will see, and the guide", () => {
  const code = inHook("const bus = useBus(); return { Modal: useCallback(() => <p />, [bus]) };");
  expect(lint(code)[0]).toMatch(
    /whenever `bus` changes.*loses focus and state.*\/recipes\/migrate$/,
  );
  expect(lint(code, { options: { stableHooks: ["useBus"] } })).toEqual([]);
});

it.each(["_Modal", "FAQ"])("reports a component named %s", (name) => {
  const code = inHook(`const ${name} = () => <p />; return { ${name} };`);
  expect(lint(code)).toEqual([expect.stringContaining(`returns \`${name}\``)]);
});

it.each([
  ["isOpen", /whenever `isOpen` changes\. React [^.]*\. To fix/],
  [
    "isOpen, setIsOpen, onDelete",
    /whenever `onDelete` or `isOpen` changes.* can change `onDelete` on/,
  ],
  [
    "isOpen, save, props.id",
    /`save`, `props.id`, or `isOpen` changes.* can change `save` or `props.id` on/,
  ],
])("names all that change in [%s], the caller's first", (dependencies, message) => {
  const code = inHook(`
    const { onDelete } = props;
    const save = useCallback(() => {}, [props.onSave]);
    return { Modal: useCallback(() => <p />, [${dependencies}]) };`);
  expect(lint(code)).toEqual([expect.stringMatching(message)]);
});

it("allows the names that a library calls as functions, and no others", () => {
  const code = inHook(
    "return useMemo(() => [{ Cell: () => <p />, Modal: () => <p /> }], [isOpen]);",
  );
  expect(lint(code)).toHaveLength(2);
  expect(lint(code, { options: { allow: ["Cell"] } })).toEqual([
    expect.stringContaining("`Modal`"),
  ]);
});

it("runs with what ESLint 8.31 gives a rule", () => {
  const rule = plugin.rules["no-unstable-component-from-hook"];
  const create = ({ sourceCode, filename, options, report }) =>
    rule.create({
      options,
      report,
      getFilename: () => filename,
      getSourceCode: () => Object.create(sourceCode, { getScope: {} }),
    });
  const config = {
    plugins: { old: { rules: { rule: { ...rule, create } } } },
    rules: { "old/rule": "error" },
  };
  const code =
    "function useA(a) { const Modal = useCallback(() => a.children, [a]); return Modal; }";
  expect(new Linter().verify(code, config)).toMatchObject([{ ruleId: "old/rule" }]);
});

it.each(Object.keys(SHAPES))("ends on 500 statements of %s, and finds the component", (shape) => {
  expect(lint(generateHook(Array(500).fill(shape)))).toEqual([expect.stringContaining("`Modal`")]);
});

it("ends on any mix of those statements", () => {
  const shapes = fc.array(fc.constantFrom(...Object.keys(SHAPES)), {
    minLength: 50,
    maxLength: 500,
    size: "max",
  });
  const property = fc.property(
    shapes,
    (each) => void expect(lint(generateHook(each))).toHaveLength(1),
  );
  fc.assert(property, { numRuns: 10 });
});

it("finds a member of an object that has passed through 500 variables", () => {
  const aliases = Array.from({ length: 500 }, (_, n) => `const v${n + 1} = v${n};`).join("\n");
  const code = `function useA() { const v0 = { Modal: () => <p /> }; ${aliases} return v500.Modal; }`;
  expect(lint(code)).toEqual([expect.stringContaining("`Modal`")]);
});

it("finds a member in each of 100 objects that a variable can hold", () => {
  const choices = "if (a()) parts = { Modal: () => <p /> };\n".repeat(100);
  expect(lint(`function useA(a) { let parts; ${choices} return parts.Modal; }`)).toHaveLength(100);
});

it("still finds a member after other searches have used up the hook's spare steps", () => {
  const code = generateHook(Array(500).fill("destructuring")).replace(
    "return {",
    "const a = { b: { Late: () => <p /> } }; const c = a.b.Late; const d = c; const e = d; return { Late: e,",
  );
  expect(lint(code)).toContainEqual(expect.stringContaining("`Late`"));
});

it("reports this project's deliberate traps, and nothing else", () => {
  const files = ["app", "components", "hooks", "lib", "reference"]
    .flatMap((folder) =>
      readdirSync(folder, { recursive: true }).map((file) => `${folder}/${file}`),
    )
    .map((file) => file.replaceAll("\\", "/"))
    .filter((file) => /(?<!\.test)\.tsx?$/.test(file));
  const reported = files.filter((filename) => {
    const code = readFileSync(filename, "utf8");
    return /(function|const) use[A-Z]/.test(code) && lint(code, { filename }).length > 0;
  });
  expect(reported.sort()).toEqual([
    "reference/compare/ways/inner-component.tsx",
    "reference/patterns/component-and-props/use-callback.wrong.tsx",
    "reference/patterns/render-hooks/remount.wrong.tsx",
    "reference/recipes/migrate/example.tsx",
  ]);
}, 120_000);
