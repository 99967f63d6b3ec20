/**
 * Statements that a rule could follow along every path through them. Each makes `v<n>` from the
 * variable before it.
 * @type {Record<string, (last: string, n: number) => string>}
 */
export const SHAPES = {
  filters: (last, n) =>
    `if (props.f${n}) rows = rows.filter((row) => row.a${n}); const v${n} = ${last};`,
  spreads: (last, n) => `options = { ...options, a${n}: ${last} }; const v${n} = options;`,
  callbacks: (last, n) => `const v${n} = useCallback(() => ${last}(), [${last}, ${last}]);`,
  branches: (last, n) => `const v${n} = props.f${n} ? ${last} : (${last} ?? { a${n}: ${last} });`,
  members: (last, n) => `options = options.a${n} ?? options; const v${n} = { b: ${last} }.b;`,
  aliases: (last, n) => `const v${n} = ${last}; const part${n} = v${n}.a;`,
  fallbacks: (last, n) => `const v${n} = props.f${n} ? ${last} : { a: ${last}.a };`,
  destructuring: (last, n) => `const { a: v${n} } = options; options = { a: v${n}, b: ${last} };`,
  maps: (last, n) => `const v${n} = useMemo(() => ${last}.map(() => ${last}), [${last}, rows]);`,
  memos: (last, n) => `const v${n} = useMemo(() => [${last}, ${last}], [${last}, rows]);`,
};

/**
 * A hook with one line for each of these shapes. It returns them all, and one unstable component.
 * @param {string[]} shapes @returns {string}
 */
export function generateHook(shapes) {
  const lines = shapes.map((shape, n) => SHAPES[shape]?.(`v${n}`, n + 1));
  const last = `v${shapes.length}`;
  return `function useLong(props) {
    let { rows, options } = props;
    const v0 = useRef();
    ${lines.join("\n")}
    const Modal = useCallback(() => (props.isOpen ? ${last} : <p />), [${last}, props]);
    return { rows, options, ${last}, Modal };
  }`;
}
