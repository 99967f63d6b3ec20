// An ESLint plugin that finds hooks which return a component whose identity can change. React
// treats each new function as a new type, and remounts everything inside it.
// It is one file with no dependencies, so that you can copy it.

const GUIDE = "http://localhost:3000/recipes/migrate";

/** @typedef {{ type: string } & Record<string, any>} Node A node of the syntax tree. */
/** @typedef {{ defs: Node[], references: Node[], scope: Node }} Variable */

/**
 * Something that an expression can evaluate to.
 * @typedef {object} Value
 * @property {Node} node
 * @property {string[]} names The names that it goes by, from the hook's result inward.
 * @property {Node} [memo] The `useCallback` or `useMemo` call that it comes from.
 */

/**
 * What the functions below need to know about the hook that is being checked.
 * @typedef {object} Hook
 * @property {Node} node
 * @property {string} name
 * @property {Record<string, any>} source ESLint's `sourceCode`.
 * @property {string[]} stableHooks
 */

const HOOK_NAME = /^use[A-Z0-9]/;
const COMPONENT_NAME = /^[A-Z](?![A-Z0-9_]+$)/;
const RENDER_NAME = /^(render|get)[A-Z]|^render$|Render(er)?$/;
const WRAPPER_NAME = /^(memo|forwardRef|lazy|observer|with[A-Z].*)$/;
const ELEMENT_MAKER = /^(createElement|cloneElement|createPortal|jsxs?)$/;
/** The second item of these hooks' results never changes. */
const HAS_SETTER = /^use(State|Reducer|Transition|ActionState|Optimistic|Atom|RecoilState|Immer)$/;
/** The results of these hooks never change. */
const IS_STABLE =
  /^use(Id|(Latest|Value)?Ref|Latest|Const(ant)?|(App)?Dispatch|QueryClient|SetAtom|SetRecoilState|StableCallback|Event(Callback)?|MemoizedFn)$/;

/** The parts of a stable object that do change. */
const CHANGING_KEY = /^(current|formState)$/;

// --- Reading the syntax tree ---

/** @param {Node | undefined} node */
const isFunction = (node) => /^(Arrow)?Function(Expression|Declaration)$/.test(node?.type ?? "");

/** Skips what only the type checker reads. @param {Node} node @returns {Node} */
function unwrap(node) {
  const isWrapper = /^(TS(As|Satisfies|NonNull)|TypeCast|Chain)Expression$|^TSTypeAssertion$/;
  return isWrapper.test(node.type) ? unwrap(node.expression) : node;
}

/** The name of a property, or of the member that is read. @param {Node} node @returns {string} */
function getKey(node) {
  const key = node.key ?? node.property;
  return String(key.type === "Literal" ? key.value : node.computed ? "" : key.name);
}

/** "useMemo" for both `useMemo()` and `React.useMemo()`. @param {Node} node @returns {string} */
function getCallName(node) {
  if (node.type !== "CallExpression") return "";
  const callee = unwrap(node.callee);
  return callee.type === "MemberExpression" ? getKey(callee) : (callee.name ?? "");
}

/** The nodes of a function, but not of the functions in it. @param {Node} node @param {Hook} hook @returns {Node[]} */
function listOwnNodes(node, hook) {
  /** @type {Node[]} */
  const children = (hook.source.visitorKeys[node.type] ?? []).flatMap(
    (/** @type {string} */ key) => node[key] ?? [],
  );
  const present = children.filter(Boolean);
  return present.flatMap((child) =>
    isFunction(child) ? [] : [child, ...listOwnNodes(child, hook)],
  );
}

/** The expressions that a function returns. @param {Node} fn @param {Hook} hook @returns {Node[]} */
function listReturns(fn, hook) {
  if (fn.body.type !== "BlockStatement") return [fn.body];
  const returns = listOwnNodes(fn.body, hook).filter(({ type }) => type === "ReturnStatement");
  return returns.flatMap(({ argument }) => argument ?? []);
}

/** @param {Node} identifier @param {Hook} hook @returns {Variable | undefined} */
function findVariable(identifier, hook) {
  for (let scope = hook.source.getScope(identifier); scope; scope = scope.upper) {
    if (scope.set.has(identifier.name)) return scope.set.get(identifier.name);
  }
}

/** @param {Node} node @param {Node} outer */
const isInside = (node, outer) =>
  node.range[0] >= outer.range[0] && node.range[1] <= outer.range[1];

/** Whether a variable is made anew by each call of the hook. @param {Variable} variable @param {Hook} hook */
const isLocal = (variable, hook) => isInside(variable.scope.block, hook.node);

// --- Which dependencies can change ---

/** @param {Node} expression @param {Hook} hook @param {Node[]} trail @returns {boolean} */
function isStable(expression, hook, trail = []) {
  const node = unwrap(expression);
  if (trail.includes(node)) return false;
  const callName = getCallName(node);

  if (node.type === "Literal") return !node.regex;
  if (node.type === "MemberExpression") {
    return !CHANGING_KEY.test(getKey(node)) && isStable(node.object, hook, [...trail, node]);
  }
  if (callName === "useCallback" || callName === "useMemo") {
    return findChanging(node, hook, [...trail, node]) === undefined;
  }
  // React Hook Form's result keeps its identity. Other libraries' `useForm` does not.
  if (callName === "useForm") {
    return findVariable(node.callee, hook)?.defs[0]?.parent?.source?.value === "react-hook-form";
  }
  if (callName) return IS_STABLE.test(callName) || hook.stableHooks.includes(callName);
  if (node.type !== "Identifier") return false;

  const variable = findVariable(node, hook);
  if (!variable || !isLocal(variable, hook)) return true;
  const declarator = variable.defs[0]?.node;
  const writes = variable.references.filter((reference) => reference.isWrite());
  if (declarator?.type !== "VariableDeclarator" || !declarator.init || writes.length > 1)
    return false;

  const init = unwrap(declarator.init);
  if (declarator.id.type === "ArrayPattern" && HAS_SETTER.test(getCallName(init))) {
    const [, setter] = declarator.id.elements;
    // State that has no setter stays as it began.
    return setter?.name === node.name || (!setter && getCallName(init) === "useState");
  }
  const keys = declarator.id.type === "ObjectPattern" ? declarator.id.properties : [];
  const isChangingPart = (/** @type {Node} */ part) =>
    part.key && CHANGING_KEY.test(getKey(part)) && isInside(variable.defs[0]?.name, part);
  return !keys.some(isChangingPart) && isStable(init, hook, [...trail, node]);
}

/**
 * The first dependency of a `useCallback` or `useMemo` that can change. With no list, the call.
 * @param {Node} call @param {Hook} hook @param {Node[]} [trail] @returns {Node | undefined}
 */
function findChanging(call, hook, trail) {
  const list = call.arguments[1] && unwrap(call.arguments[1]);
  if (list?.type !== "ArrayExpression")
    return list && isStable(list, hook, trail) ? undefined : call;
  return list.elements.find((/** @type {Node} */ each) => each && !isStable(each, hook, trail));
}

// --- Following a result back to where it was made ---

/**
 * Everything that an expression can be, as far as the hook creates it. What is declared outside the
 * hook, or made once, is left out.
 * @param {Value} value @param {Hook} hook @param {Node[]} [trail] @returns {Value[]}
 */
function resolve(value, hook, trail = []) {
  const node = unwrap(value.node);
  if (trail.includes(node)) return [];
  /** @param {Node[]} nodes @param {Partial<Value>} [change] */
  const follow = (nodes, change) =>
    nodes.flatMap((each) => resolve({ ...value, ...change, node: each }, hook, [...trail, node]));

  switch (node.type) {
    case "ConditionalExpression":
      return follow([node.consequent, node.alternate]);
    case "LogicalExpression":
      return follow([node.left, node.right]);
    case "MemberExpression":
      return follow([node.object]).flatMap((owner) =>
        pick(owner, getKey(node), hook, [...trail, node]),
      );
    case "Identifier":
      return resolveVariable({ ...value, node }, hook, [...trail, node]);
  }

  const callName = getCallName(node);
  const [first] = node.arguments ?? [];
  if (callName === "useCallback" || callName === "useMemo") {
    if (!first || !findChanging(node, hook)) return [];
    if (callName === "useCallback") return follow([first], { memo: node });
    const factories = follow([first]).filter((each) => isFunction(each.node));
    return follow(
      factories.flatMap((each) => listReturns(each.node, hook)),
      { memo: node },
    );
  }
  if (callName && node.callee.object?.name === "Object") {
    // The parts that `Object.assign` adds are found as the properties of its other arguments.
    if (callName === "assign" || callName === "freeze") return follow(node.arguments);
  }
  if (callName === "filter" || callName === "concat") {
    return follow(
      [node.callee.object, ...(callName === "concat" ? node.arguments : [])].filter(Boolean),
    );
  }
  if (callName === "map" && isFunction(first)) {
    const items = follow(listReturns(first, hook));
    return items.filter((each) => each.node.type === "ObjectExpression");
  }
  return [{ ...value, node }];
}

/** @param {Value} value @param {Hook} hook @param {Node[]} trail @returns {Value[]} */
function resolveVariable(value, hook, trail) {
  const variable = findVariable(value.node, hook);
  if (!variable || !isLocal(variable, hook)) return [];
  const names = [...value.names, value.node.name];
  // What is declared outside a `useMemo` changes for its own reasons, if at all.
  const memo = value.memo && isInside(variable.scope.block, value.memo) ? value.memo : undefined;
  const [definition] = variable.defs;
  if (definition?.type === "FunctionName" || definition?.type === "ClassName") {
    return [{ node: definition.node, names, memo }];
  }

  return variable.references.flatMap(({ identifier, writeExpr }) => {
    const { parent } = identifier;
    // `result.Modal = …` adds a part to the value.
    if (
      parent.object === identifier &&
      parent.parent.left === parent &&
      getKey(parent) !== "current"
    ) {
      return resolve({ node: parent.parent.right, names: [getKey(parent)], memo }, hook, trail);
    }
    if (!writeExpr) return [];
    const written = resolve({ node: writeExpr, names, memo }, hook, trail);
    return destructure(identifier, written, hook, trail);
  });
}

/**
 * Narrows what is written to a pattern, as in `const { Modal } = parts`, down to one of its names.
 * @param {Node} target @param {Value[]} values @param {Hook} hook @param {Node[]} trail @returns {Value[]}
 */
function destructure(target, values, hook, trail) {
  const { parent } = target;
  const isProperty = parent.type === "Property" && parent.parent.type === "ObjectPattern";
  if (!isProperty && parent.type !== "ArrayPattern") return values;
  const key = isProperty ? getKey(parent) : String(parent.elements.indexOf(target));
  const owners = destructure(isProperty ? parent.parent : parent, values, hook, trail);
  return owners.flatMap((owner) => pick(owner, key, hook, trail));
}

/** @param {Value} owner @param {string} key @param {Hook} hook @param {Node[]} trail @returns {Value[]} */
function pick(owner, key, hook, trail) {
  return listParts(owner.node)
    .filter((part) => part.key === key)
    .flatMap(({ node }) => resolve({ ...owner, node, names: [...owner.names, key] }, hook, trail));
}

/** An object's properties or an array's items. A spread has no key. @param {Node} node @returns {{ key?: string, node: Node }[]} */
function listParts(node) {
  const parts =
    node.type === "ObjectExpression"
      ? node.properties
      : node.type === "ArrayExpression"
        ? node.elements
        : [];
  return parts.flatMap((/** @type {Node | null} */ part, /** @type {number} */ index) => {
    if (!part || part.kind === "get" || part.kind === "set") return [];
    if (part.type === "SpreadElement") return { node: part.argument };
    return part.type === "Property"
      ? { key: getKey(part), node: part.value }
      : { key: String(index), node: part };
  });
}

/**
 * The values in a result, at any depth of objects and tuples.
 * @param {Value} result @param {Hook} hook @param {Node[]} trail @returns {Value[]}
 */
function listReturned(result, hook, trail = []) {
  return resolve(result, hook).flatMap((value) => {
    if (trail.includes(value.node)) return [];
    const isObject = value.node.type === "ObjectExpression";
    if (!isObject && value.node.type !== "ArrayExpression") return value;
    return listParts(value.node).flatMap(({ key, node }) => {
      // An item of a list that is nested in the result is data, unless its own name says otherwise.
      const names = isObject && key ? [key] : trail.length > 0 ? ["item"] : [];
      return listReturned({ node, names, memo: value.memo }, hook, [...trail, value.node]);
    });
  });
}

// --- Telling a component from a render function ---

/** Whether an expression can be something for React to render. @param {Node} expression @param {Hook} hook @param {Node[]} trail @returns {boolean} */
function isMarkup(expression, hook, trail = []) {
  const node = unwrap(expression);
  if (trail.includes(node)) return false;
  /** @param {Node[]} nodes */
  const some = (nodes) => nodes.some((each) => each && isMarkup(each, hook, [...trail, node]));
  /** @param {Node | undefined} fn */
  const returnsMarkup = (fn) => fn !== undefined && isFunction(fn) && some(listReturns(fn, hook));

  if (node.type === "JSXElement" || node.type === "JSXFragment") return true;
  if (node.type === "ConditionalExpression") return some([node.consequent, node.alternate]);
  if (node.type === "LogicalExpression") return some([node.left, node.right]);
  if (node.type === "MemberExpression") return getKey(node) === "children";
  if (node.type === "Identifier") {
    const references = findVariable(node, hook)?.references ?? [];
    return node.name === "children" || some(references.map(({ writeExpr }) => writeExpr));
  }
  const callName = getCallName(node);
  if (ELEMENT_MAKER.test(callName) || /^render[A-Z]/.test(callName)) return true;
  if (callName === "map" || callName === "useMemo") return returnsMarkup(node.arguments[0]);
  return callName !== "" && returnsMarkup(findFunction(node.callee, hook));
}

/** The function in this file that a name stands for. @param {Node} name @param {Hook} hook @returns {Node | undefined} */
function findFunction(name, hook) {
  const declared = name.type === "Identifier" ? findVariable(name, hook)?.defs[0]?.node : undefined;
  const fn = declared?.init ? unwrap(declared.init) : declared;
  return isFunction(fn) ? fn : undefined;
}

/** @param {Value} value @param {Hook} hook @returns {boolean} */
function isComponent({ node, names }, hook) {
  if (RENDER_NAME.test(names[0] ?? "") && !COMPONENT_NAME.test(names[0] ?? "")) return false;
  const hasName = [...names, node.id?.name ?? ""].some((name) => COMPONENT_NAME.test(name));

  if (node.type === "CallExpression") return makesComponent(node, hasName, hook);
  if (node.type.startsWith("Class"))
    return /Component$/.test(hook.source.getText(node.superClass ?? node));
  if (!isFunction(node) || node.async || node.generator || node.params.length > 2) return false;

  const returns = listReturns(node, hook);
  const rendersMarkup = returns.some((each) => isMarkup(each, hook));
  if (hasName) {
    const callsHook = listOwnNodes(node, hook).some((each) => HOOK_NAME.test(getCallName(each)));
    return rendersMarkup || callsHook;
  }
  // With no name at all, it is a component if it takes what a component takes.
  const [props, second] = node.params;
  const takesProps = !props || props.type === "ObjectPattern" || /props$/i.test(props.name ?? "");
  return names.length === 0 && rendersMarkup && takesProps && !second && !/render/i.test(hook.name);
}

/** Whether a call returns a new component. @param {Node} call @param {boolean} hasName @param {Hook} hook */
function makesComponent(call, hasName, hook) {
  const callName = getCallName(call);
  if (callName === "memo" || callName === "forwardRef") return true;
  if (!hasName || HOOK_NAME.test(callName)) return false;
  if (WRAPPER_NAME.test(callName) || callName === "bind") return true;
  const factory = findFunction(call.callee, hook);
  if (!factory) return false;
  const inFactory = { ...hook, node: factory };
  return listReturns(factory, hook)
    .flatMap((node) => resolve({ node, names: ["Component"] }, inFactory))
    .some((made) => isFunction(made.node) && isComponent(made, inFactory));
}

// --- The rule ---

/** @param {Node} fn @param {string} filename @returns {string} */
function getFunctionName(fn, filename) {
  let owner = fn.parent;
  while (unwrap(owner) !== owner) owner = owner.parent;
  if (fn.id) return fn.id.name;
  if (owner.type === "VariableDeclarator") return owner.id.name ?? "";
  if (owner.type === "Property") return getKey(owner);
  if (owner.type === "AssignmentExpression")
    return owner.left.name ?? owner.left.property?.name ?? "";
  if (owner.type !== "ExportDefaultDeclaration") return "";
  // A default export goes by its file's name, such as use-modal.tsx or useModal/index.tsx.
  const file = /([^/\\.]+)([/\\]index)?\.\w+$/.exec(filename)?.[1] ?? "";
  return file.replace(/-(.)/g, (_, letter) => letter.toUpperCase());
}

/** @param {Value} value @param {Hook} hook */
function describe({ node, names, memo }, hook) {
  const name =
    [...names, node.id?.name ?? ""].find((each) => COMPONENT_NAME.test(each)) ?? names[0];
  const dependency = memo && findChanging(memo, hook);
  const isListed = dependency && dependency !== memo;
  return {
    hook: hook.name,
    component: name ? `\`${name}\`` : "a component",
    when: isListed ? `whenever \`${hook.source.getText(dependency)}\` changes` : "on every render",
    guide: GUIDE,
  };
}

const noUnstableComponentFromHook = {
  meta: {
    type: "problem",
    docs: {
      description: "Disallow returning a component whose identity can change from a hook",
      url: GUIDE,
    },
    schema: [
      {
        type: "object",
        // Your own hooks whose results never change, and so are safe as dependencies.
        properties: { stableHooks: { type: "array", items: { type: "string" } } },
        additionalProperties: false,
      },
    ],
    messages: {
      unstable:
        "`{{hook}}` returns {{component}}, which is a new component {{when}}. React then remounts it, so the user loses focus and state inside it. To fix it, see {{guide}}",
    },
  },

  /** @param {Record<string, any>} context */
  create(context) {
    const { stableHooks = [] } = context.options[0] ?? {};

    /** @param {Node} node */
    function checkFunction(node) {
      const name = getFunctionName(node, context.filename);
      if (!HOOK_NAME.test(name)) return;
      const hook = { node, name, stableHooks, source: context.sourceCode };

      const returned = listReturns(node, hook).flatMap((each) =>
        listReturned({ node: each, names: [] }, hook),
      );
      const reported = new Set();
      for (const value of returned) {
        if (reported.has(value.node) || !isComponent(value, hook)) continue;
        reported.add(value.node);
        // Only the first line, so that an editor does not underline the whole component.
        const { start } = value.node.loc;
        const end = { line: start.line, column: hook.source.lines[start.line - 1].length };
        context.report({
          node: value.node,
          loc: { start, end },
          messageId: "unstable",
          data: describe(value, hook),
        });
      }
    }

    return { ":function": checkFunction };
  },
};

const plugin = {
  meta: { name: "eslint-hookboard" },
  rules: { "no-unstable-component-from-hook": noUnstableComponentFromHook },
  configs: /** @type {Record<string, object>} */ ({}),
};

plugin.configs.recommended = {
  name: "hookboard/recommended",
  plugins: { hookboard: plugin },
  rules: { "hookboard/no-unstable-component-from-hook": "error" },
};

export default plugin;
