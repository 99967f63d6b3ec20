// An ESLint and Oxlint plugin that finds hooks which return a component whose identity can change. React
// treats each new function as a new type, and remounts everything inside it.
// It is one file with no dependencies, so that you can copy it.

const GUIDE = "http://localhost:3000/recipes/migrate";

/** @typedef {{ type: string } & Record<string, any>} Node A node of the syntax tree. */
/** @typedef {{ defs: Node[], references: Node[], scope: Node }} Variable */

/**
 * Something that an expression can evaluate to.
 * @typedef {object} Value
 * @property {Node} node
 * @property {string[]} names Its name in the hook's result, and its first capitalized name.
 * @property {boolean} [isNested] Whether it is inside an object or an array of the result.
 */

/**
 * What the functions below need to know about the hook that is being checked.
 * @typedef {object} Hook
 * @property {Node} node
 * @property {string} name
 * @property {Record<string, any>} source ESLint's `sourceCode`.
 * @property {string[]} stableHooks
 * @property {string[]} allow
 * @property {Map<string, Map<object, any>>} answers See `remember`.
 * @property {number} spareSteps See `listOrigins`.
 * @property {number} depth How many of those searches are waiting for one another.
 */

const HOOK_NAME = /^use[A-Z0-9]/;
/** `Modal`, `_Modal` or `FAQ`, but not `MAX_SIZE`, nor a key that `toName` has marked. */
const COMPONENT_NAME = /^[_$]*[A-Z](?![A-Z0-9]*(_[A-Z0-9_]*|:)$)/;
const RENDER_NAME = /^(render|get)[A-Z]|^render$|Render(er)?$/;
const WRAPPER_NAME = /^(memo|forwardRef|lazy|observer|with[A-Z].*)$/;
/** These wrap an event handler, whatever it is named. */
const HANDLER_WRAPPER = /debounce|throttle|once|memoize|^handle/i;
const MAKER_NAME = /^(make|create|build)/;
const ELEMENT_MAKER = /^(createElement|cloneElement|createPortal|jsxs?)$/;
/** The second item of these hooks' results never changes. */
const HAS_SETTER = /^use(State|Reducer|Transition|ActionState|Optimistic|Atom|RecoilState|Immer)$/;
/** The results of these hooks never change. */
const IS_STABLE =
  /^use(Id|(Latest|Value)?Ref|Latest|Const(ant)?|(App)?Dispatch|QueryClient|SetAtom|SetRecoilState|Stable(Callback|Component)|Event(Callback)?|MemoizedFn)$/;

/** The parts of a stable object that do change. */
const CHANGING_KEY = /^(current|formState)$/;

/** Limits on the search for the object that a member is read from. See `listOrigins`. */
const OWN_STEPS = 30;
const MAX_DEPTH = 30;

// --- Reading the syntax tree ---

/** @param {Node | undefined} node */
const isFunction = (node) => /^(Arrow)?Function(Expression|Declaration)$/.test(node?.type ?? "");

/** Skips what only the type checker reads. @param {Node} node @returns {Node} */
function unwrap(node) {
  const isWrapper = /^(TS(As|Satisfies|NonNull)|TypeCast|Chain)Expression$|^TSTypeAssertion$/;
  return isWrapper.test(node.type) ? unwrap(node.expression) : node;
}

/** A node's parent, past what only the type checker reads. @param {Node} node @returns {Node} */
function getOwner({ parent }) {
  return unwrap(parent) === parent ? parent : getOwner(parent);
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

/** @param {Node} node */
const isMemoCall = (node) => /^use(Callback|Memo)$/.test(getCallName(node));

/**
 * Works out the answer to a question about a node or a variable only once, which is what keeps the
 * rule's time in step with a hook's length. A question that leads back to itself gets `fallback`.
 * @template Answer
 * @param {Hook} hook @param {string} question @param {object} subject
 * @param {Answer} fallback @param {() => Answer} compute @returns {Answer}
 */
function remember(hook, question, subject, fallback, compute) {
  const answers = getAnswers(hook, question);
  if (!answers.has(subject)) answers.set(subject, fallback).set(subject, compute());
  return answers.get(subject);
}

/** No answers yet about a function, and a spare step for each of its characters. @param {Node} node */
function startIn(node) {
  return { node, answers: new Map(), spareSteps: node.range[1] - node.range[0], depth: 0 };
}

/** @param {Hook} hook @param {string} question @returns {Map<object, any>} */
function getAnswers(hook, question) {
  if (!hook.answers.has(question)) hook.answers.set(question, new Map());
  return /** @type {Map<object, any>} */ (hook.answers.get(question));
}

/**
 * Whether an expression leads to a goal. `look` gives true at one, or else the expressions to go on to.
 * @param {Node} start @param {Hook} hook @param {string} question
 * @param {(node: Node) => true | (Node | undefined)[]} look @returns {boolean}
 */
function leadsTo(start, hook, question, look) {
  const known = getAnswers(hook, question);
  /** @type {Map<object, object | undefined>} */
  const cameFrom = new Map();
  /** @type {[Node, object?][]} */
  const pending = [[start]];
  for (const [expression, previous] of pending) {
    const node = unwrap(expression);
    const subject = getSubject(node, hook);
    if (cameFrom.has(subject) || known.get(subject) === false) continue;
    cameFrom.set(subject, previous);
    const next = known.get(subject) || look(node);
    if (next === true) {
      /** @type {object | undefined} */
      let onPath = subject;
      for (; onPath; onPath = cameFrom.get(onPath)) known.set(onPath, true);
      return true;
    }
    for (const each of next) if (each) pending.push([each, subject]);
  }
  for (const subject of cameFrom.keys()) known.set(subject, false);
  return false;
}

/** All mentions of a variable are one subject. @param {Node} node @param {Hook} hook @returns {object} */
function getSubject(node, hook) {
  return (node.type === "Identifier" && findVariable(node, hook)) || node;
}

/** The nodes of a function in source order, but not those of the functions in it. @param {Node} root @param {Hook} hook @returns {Node[]} */
function listOwnNodes(root, hook) {
  /** @type {Node[]} */
  const nodes = [];
  /** @param {Node} node */
  function visit(node) {
    for (const key of hook.source.visitorKeys[node.type] ?? []) {
      for (const child of [node[key]].flat()) {
        if (!child || isFunction(child)) continue;
        nodes.push(child);
        visit(child);
      }
    }
  }
  visit(root);
  return nodes;
}

/** The expressions that a function returns. @param {Node} fn @param {Hook} hook @returns {Node[]} */
function listReturns(fn, hook) {
  if (fn.body.type !== "BlockStatement") return [fn.body];
  return remember(hook, "returns", fn, [], () =>
    listOwnNodes(fn.body, hook).flatMap(({ type, argument }) =>
      type === "ReturnStatement" && argument ? argument : [],
    ),
  );
}

/** @param {Node} identifier @param {Hook} hook @returns {Variable | undefined} */
function findVariable(identifier, hook) {
  let scope = hook.source.getScope?.(identifier);
  // ESLint before 8.37 has no `getScope` there.
  for (let node = identifier; !scope; node = node.parent) {
    scope = hook.source.scopeManager.acquire(node, true);
  }
  for (; scope; scope = scope.upper) {
    if (scope.set.has(identifier.name)) return scope.set.get(identifier.name);
  }
}

/** What declares a variable. Of a function's overloads, it is the one with a body. @param {Variable | undefined} variable @returns {Node | undefined} */
const getDefinition = (variable) =>
  variable?.defs.find(({ node }) => node.type !== "TSDeclareFunction");

/** All that is assigned to a name. @param {Node} identifier @param {Hook} hook @returns {Node[]} */
const listWrites = (identifier, hook) =>
  findVariable(identifier, hook)?.references.flatMap(({ writeExpr }) => writeExpr ?? []) ?? [];

/** @param {Node} node @param {Node} outer */
const isInside = (node, outer) =>
  node.range[0] >= outer.range[0] && node.range[1] <= outer.range[1];

/** Whether a variable is made anew by each call of the hook. @param {Variable} variable @param {Hook} hook */
function isLocal({ scope }, hook) {
  const isOwnName = scope.block === hook.node && scope.type === "function-expression-name";
  return !isOwnName && isInside(scope.block, hook.node);
}

// --- Which dependencies can change ---

/** @param {Node} expression @param {Hook} hook @returns {boolean} */
function isStable(expression, hook) {
  const node = unwrap(expression);
  return remember(hook, "stable", getSubject(node, hook), false, () =>
    node.type === "Identifier" ? isStableName(node, hook) : isStableValue(node, hook),
  );
}

/** @param {Node} node @param {Hook} hook @returns {boolean} */
function isStableValue(node, hook) {
  if (node.type === "Literal") return !node.regex;
  if (node.type === "MemberExpression") {
    return !CHANGING_KEY.test(getKey(node)) && isStable(node.object, hook);
  }
  if (isMemoCall(node)) return listChanging(node, hook).length === 0;
  const callName = getCallName(node);
  // React Hook Form's result keeps its identity. Other libraries' `useForm` does not.
  if (callName === "useForm") {
    return findVariable(node.callee, hook)?.defs[0]?.parent?.source?.value === "react-hook-form";
  }
  return IS_STABLE.test(callName) || hook.stableHooks.includes(callName);
}

/** @param {Node} identifier @param {Hook} hook @returns {boolean} */
function isStableName(identifier, hook) {
  const variable = findVariable(identifier, hook);
  if (!variable || !isLocal(variable, hook)) return true;
  const declarator = variable.defs[0]?.node;
  const writes = variable.references.filter((reference) => reference.isWrite());
  if (declarator?.type !== "VariableDeclarator" || !declarator.init || writes.length > 1)
    return false;

  const init = unwrap(declarator.init);
  if (declarator.id.type === "ArrayPattern" && HAS_SETTER.test(getCallName(init))) {
    const [, setter] = declarator.id.elements;
    // State that has no setter stays as it began.
    return setter?.name === identifier.name || (!setter && getCallName(init) === "useState");
  }
  for (let part = variable.defs[0]?.name; part !== declarator; part = part.parent) {
    if (part.type === "Property" && CHANGING_KEY.test(getKey(part))) return false;
  }
  return isStable(init, hook);
}

/** The dependencies of a `useCallback` or `useMemo`, if it lists them. @param {Node} call @returns {Node[] | undefined} */
function getDependencies(call) {
  const list = call.arguments[1] && unwrap(call.arguments[1]);
  return list?.type === "ArrayExpression" ? list.elements.filter(Boolean) : list && [list];
}

/** The dependencies that can change. With no list, the call itself. @param {Node} call @param {Hook} hook @returns {Node[]} */
function listChanging(call, hook) {
  return getDependencies(call)?.filter((each) => !isStable(each, hook)) ?? [call];
}

/** Whether a dependency is an argument of the hook, or follows one. @param {Node} dependency @param {Hook} hook */
function comesFromCaller(dependency, hook) {
  return leadsTo(dependency, hook, "caller", (node) => {
    if (node.type === "MemberExpression") return [node.object];
    if (node.type === "LogicalExpression") return [node.left, node.right];
    if (node.type === "SpreadElement") return [node.argument];
    if (isMemoCall(node)) return getDependencies(node) ?? [];
    if (node.type !== "Identifier") return [];
    const definition = getDefinition(findVariable(node, hook));
    const isArgument = definition?.type === "Parameter" && definition.node === hook.node;
    return isArgument || listWrites(node, hook);
  });
}

// --- Following a result back to where it was made ---

/** A key in capitals, such as `DRAFT`, is usually a value of an enum. A colon marks it. @param {string} key */
const toName = (key) => (/^[_$]*[A-Z][A-Z0-9]+$/.test(key) ? `${key}:` : key);
/** @param {string} name */
const unmark = (name) => name.replace(/:$/, "");

/** @param {string[]} names @param {string} name @returns {string[]} */
function addName(names, name) {
  const isFirstCapitalized = COMPONENT_NAME.test(name) && !getComponentName(names);
  return names.length === 0 || isFirstCapitalized ? [...names, name] : names;
}

/** @param {string[]} names */
const getComponentName = (names) => names.find((name) => COMPONENT_NAME.test(name));

/** What a value's names say that it is. @param {string[]} names @param {Hook} hook */
function getRole(names, hook) {
  const [first] = names;
  if (first === undefined) return "unnamed";
  const isRenderer = RENDER_NAME.test(first) && !COMPONENT_NAME.test(first);
  if (isRenderer || names.some((name) => hook.allow.includes(unmark(name)))) return "called";
  return getComponentName(names) ? "component" : "other";
}

/**
 * Everything that some expressions can be, as far as the hook creates it. What is declared outside
 * the hook, or made once, is left out. Each node and variable is followed once for each role.
 * @param {Value[]} starts @param {Hook} hook
 * @param {(value: Value) => Value[] | undefined} [step] Gives the values to go on to, or undefined at an end.
 * @returns {Value[]}
 */
function resolve(starts, hook, step = (value) => stepBack(value, hook)) {
  /** @type {Value[]} */
  const found = [];
  /** @type {Map<object, string[]>} */
  const seen = new Map();
  const pending = [...starts];
  for (const each of pending) {
    const value = { ...each, node: unwrap(each.node) };
    const subject = getSubject(value.node, hook);
    const role = `${getRole(value.names, hook)} ${Boolean(value.isNested)}`;
    const roles = seen.get(subject) ?? [];
    if (roles.includes(role)) continue;
    seen.set(subject, [...roles, role]);

    const next = step(value);
    if (next) for (const source of next) pending.push(source);
    else found.push(value);
  }
  return found;
}

/**
 * The same for one expression, whatever it is named. Every member that a hook reads asks this anew,
 * so each search is limited: it has `OWN_STEPS`, or more while the hook has steps to spare.
 * @param {Node} start @param {Hook} hook @returns {Node[]}
 */
function listOrigins(start, hook) {
  if (hook.depth >= MAX_DEPTH) return [];
  let ownSteps = OWN_STEPS;

  /** @param {Value} value */
  function step({ node }) {
    const sources = remember(hook, "sources", getSubject(node, hook), [], () =>
      stepBack({ node, names: [] }, hook),
    );
    const taken = sources?.slice(0, Math.max(ownSteps, hook.spareSteps, 0));
    ownSteps -= taken?.length ?? 0;
    hook.spareSteps -= taken?.length ?? 0;
    return taken;
  }

  hook.depth++;
  const origins = resolve([{ node: start, names: [] }], hook, step);
  hook.depth--;
  return origins.map((origin) => origin.node);
}

/** Where a value comes from, or undefined if it is made right there. @param {Value} value @param {Hook} hook @returns {Value[] | undefined} */
function stepBack(value, hook) {
  const { node } = value;
  /** @param {Node[]} nodes */
  const to = (nodes, names = value.names) => nodes.map((each) => ({ ...value, names, node: each }));

  switch (node.type) {
    case "ConditionalExpression":
      return to([node.consequent, node.alternate]);
    case "LogicalExpression":
      return to([node.left, node.right]);
    case "MemberExpression":
      return to(pick(node.object, getKey(node), hook), addName(value.names, toName(getKey(node))));
    case "Identifier":
      return listSources(value, hook);
  }

  const callName = getCallName(node);
  const [first] = node.arguments ?? [];
  if (isMemoCall(node)) {
    if (!first || isStable(node, hook)) return [];
    if (callName === "useCallback") return to([first]);
    const factories = listOrigins(first, hook).filter(isFunction);
    return to(factories.flatMap((factory) => listReturns(factory, hook)));
  }
  if (callName && node.callee.object?.name === "Object") {
    // The parts that `Object.assign` adds are found as the properties of its other arguments.
    if (callName === "assign" || callName === "freeze") return to(node.arguments);
  }
  if (callName === "filter" || callName === "concat") {
    return to(
      [node.callee.object, ...(callName === "concat" ? node.arguments : [])].filter(Boolean),
    );
  }
  if (callName === "map" && isFunction(first)) {
    const items = listReturns(first, hook).flatMap((item) => listOrigins(item, hook));
    return to(items.filter(({ type }) => type === "ObjectExpression"));
  }
  return undefined;
}

/** All that is put in a variable. @param {Value} value @param {Hook} hook @returns {Value[]} */
function listSources(value, hook) {
  const variable = findVariable(value.node, hook);
  if (!variable || !isLocal(variable, hook)) return [];
  const names = addName(value.names, value.node.name);
  const definition = getDefinition(variable);
  if (definition?.type === "FunctionName" || definition?.type === "ClassName") {
    return [{ ...value, node: definition.node, names }];
  }

  return variable.references.flatMap(({ identifier, writeExpr }) => {
    const { parent } = identifier;
    // `result.Modal = …` adds a part to the value.
    const isAssigned =
      parent.parent.type === "AssignmentExpression" && parent.parent.left === parent;
    if (parent.object === identifier && isAssigned && getKey(parent) !== "current") {
      return { ...value, node: parent.parent.right, names: [toName(getKey(parent))] };
    }
    return writeExpr ? destructure(identifier, { ...value, node: writeExpr, names }, hook) : [];
  });
}

/**
 * Narrows what is written to a pattern, as in `const { Modal } = parts`, down to one of its names.
 * @param {Node} target @param {Value} written @param {Hook} hook @returns {Value[]}
 */
function destructure(target, written, hook) {
  const { parent } = target;
  const isProperty = parent.type === "Property" && parent.parent.type === "ObjectPattern";
  if (!isProperty && parent.type !== "ArrayPattern") return [written];
  const key = isProperty ? getKey(parent) : String(parent.elements.indexOf(target));
  return destructure(isProperty ? parent.parent : parent, written, hook).flatMap((owner) =>
    pick(owner.node, key, hook).map((node) => ({
      ...owner,
      node,
      names: addName(owner.names, toName(key)),
    })),
  );
}

/** What an expression can hold under a key. @param {Node} owner @param {string} key @param {Hook} hook @returns {Node[]} */
function pick(owner, key, hook) {
  return listOrigins(owner, hook).flatMap((origin) => {
    const byKey = remember(hook, "parts", origin, new Map(), () => {
      const parts = new Map();
      for (const part of listParts(origin)) {
        if (!parts.has(part.key)) parts.set(part.key, []);
        parts.get(part.key).push(part.node);
      }
      return parts;
    });
    // Computed keys all count as one, so there can be many.
    return byKey.get(key)?.slice(0, OWN_STEPS) ?? [];
  });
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

/** The parts of an object or a tuple in a hook's result. @param {Value} value @returns {Value[] | undefined} */
function openResult(value) {
  const isObject = value.node.type === "ObjectExpression";
  if (!isObject && value.node.type !== "ArrayExpression") return undefined;
  return listParts(value.node).map(({ key, node }) => {
    // An item of a list that is nested in the result is data, unless its own name says otherwise.
    const names = isObject && key ? [toName(key)] : value.isNested ? ["item"] : [];
    return { node, names, isNested: true };
  });
}

// --- Telling a component from a render function ---

/** Whether an expression can be something for React to render. @param {Node} expression @param {Hook} hook */
function isMarkup(expression, hook) {
  /** @param {Node | undefined} fn */
  const resultsOf = (fn) => (fn && isFunction(fn) ? listReturns(fn, hook) : []);

  return leadsTo(expression, hook, "markup", (node) => {
    if (node.type === "JSXElement" || node.type === "JSXFragment") return true;
    if (node.type === "ConditionalExpression") return [node.consequent, node.alternate];
    if (node.type === "LogicalExpression") return [node.left, node.right];
    if (node.type === "MemberExpression") return getKey(node) === "children" || [];
    if (node.type === "Identifier") return node.name === "children" || listWrites(node, hook);
    const callName = getCallName(node);
    if (ELEMENT_MAKER.test(callName) || /^render[A-Z]/.test(callName)) return true;
    if (callName === "map" || callName === "useMemo") return resultsOf(node.arguments[0]);
    return callName ? resultsOf(findFunction(node.callee, hook)) : [];
  });
}

/** The function in this file that a name stands for. @param {Node} name @param {Hook} hook @returns {Node | undefined} */
function findFunction(name, hook) {
  if (name.type !== "Identifier") return undefined;
  const definition = getDefinition(findVariable(name, hook));
  // The node that defines a parameter is the function that takes it.
  const declared = definition?.type === "Parameter" ? undefined : definition?.node;
  const fn = declared?.init ? unwrap(declared.init) : declared;
  return isFunction(fn) ? fn : undefined;
}

/** @param {Value} value @param {Hook} hook @returns {boolean} */
function isComponent({ node, names }, hook) {
  const role = getRole(node.id && names.length > 0 ? addName(names, node.id.name) : names, hook);
  if (role === "called") return false;
  const hasName = role === "component" || COMPONENT_NAME.test(node.id?.name ?? "");

  if (node.type === "CallExpression") return makesComponent(node, getComponentName(names), hook);
  if (node.type.startsWith("Class"))
    return /Component$/.test(hook.source.getText(node.superClass ?? node));
  if (!isFunction(node) || node.async || node.generator || node.params.length > 2) return false;

  const rendersMarkup = listReturns(node, hook).some((each) => isMarkup(each, hook));
  if (hasName) {
    const callsHook = listOwnNodes(node, hook).some((each) => HOOK_NAME.test(getCallName(each)));
    return rendersMarkup || callsHook;
  }
  // With no name at all, it is a component if it takes what a component takes.
  const [props, second] = node.params;
  const takesProps = !props || props.type === "ObjectPattern" || /props$/i.test(props.name ?? "");
  return role === "unnamed" && rendersMarkup && takesProps && !second && !/render/i.test(hook.name);
}

/** Whether a call returns a new component. @param {Node} call @param {string | undefined} name @param {Hook} hook @returns {boolean} */
function makesComponent(call, name, hook) {
  const callName = getCallName(call);
  if (callName === "memo" || callName === "forwardRef") return true;
  if (!name || HOOK_NAME.test(callName)) return false;

  // The rest goes by the name alone, and one such as `API` is as likely to be a constant.
  const isConstant = /^[^a-z]{2,}$/.test(name);
  if (WRAPPER_NAME.test(callName) || callName === "bind") return !isConstant;
  const factory = findFunction(call.callee, hook);
  if (!factory) {
    // What `useCallback` is given is a function, whoever made it. But a key such as `PageDown` says
    // too little, so it has to be in a variable, or come from a function such as `makeModal`.
    const memo = findMemo(call, hook);
    if (!memo || getCallName(memo) !== "useCallback") return false;
    const isMadeByName = MAKER_NAME.test(callName) && callName.endsWith(name);
    const isInVariable = getOwner(memo).type !== "Property";
    return (isInVariable || isMadeByName) && !isConstant && !HANDLER_WRAPPER.test(callName);
  }
  return remember(hook, "factory", factory, false, () => {
    const inFactory = { ...hook, ...startIn(factory) };
    const results = listReturns(factory, hook).map((node) => ({ node, names: ["Component"] }));
    return resolve(results, inFactory).some(
      (made) => isFunction(made.node) && isComponent(made, inFactory),
    );
  });
}

/** The `useCallback` or `useMemo` call that a node is written in. @param {Node} node @param {Hook} hook @returns {Node | undefined} */
function findMemo(node, hook) {
  for (let outer = node.parent; outer !== hook.node; outer = outer.parent) {
    if (isMemoCall(outer)) return outer;
  }
}

// --- The rule ---

/** @param {Node} fn @param {string} filename @returns {string} */
function getFunctionName(fn, filename) {
  const owner = getOwner(fn);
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
function describe({ node, names }, hook) {
  const name = getComponentName([...names, node.id?.name ?? ""]) ?? names[0];
  const memo = findMemo(node, hook);
  return {
    hook: hook.name,
    component: name ? `\`${unmark(name)}\`` : "a component",
    ...remember(hook, "cause", memo ?? hook.node, undefined, () => describeCause(memo, hook)),
    guide: GUIDE,
  };
}

/** @param {Node | undefined} memo @param {Hook} hook */
function describeCause(memo, hook) {
  const changing = memo && getDependencies(memo) ? listChanging(memo, hook) : [];
  // An argument can be new on any render of the caller, so it is the worse cause, and comes first.
  const fromCaller = changing.filter((each) => comesFromCaller(each, hook));
  const causes = [...new Set([...fromCaller, ...changing])];

  /** @param {Node[]} nodes */
  const listAny = (nodes) =>
    new Intl.ListFormat("en", { type: "disjunction" }).format(
      nodes.map((each) => `\`${hook.source.getText(each)}\``),
    );
  const warning = ` The caller can change ${listAny(fromCaller)} on any render, even while the user types.`;
  return {
    when: causes.length > 0 ? `whenever ${listAny(causes)} changes` : "on every render",
    warning: fromCaller.length > 0 ? warning : "",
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
        properties: {
          // Your own hooks whose results never change, and so are safe as dependencies.
          stableHooks: { type: "array", items: { type: "string" } },
          // Names that a library calls as functions and does not mount, such as "Cell".
          allow: { type: "array", items: { type: "string" } },
        },
        additionalProperties: false,
      },
    ],
    messages: {
      unstable:
        "`{{hook}}` returns {{component}}, which is a new component {{when}}. React then remounts it, so the user loses focus and state inside it.{{warning}} To fix it, see {{guide}}",
    },
  },

  /** @param {Record<string, any>} context */
  create(context) {
    const { stableHooks = [], allow = [] } = context.options[0] ?? {};
    // ESLint before 8.40 has only the methods.
    const source = context.sourceCode ?? context.getSourceCode();
    const filename = context.filename ?? context.getFilename();
    // The answers to these questions are the same for every hook, so the hooks of a file share them.
    const fileAnswers = new Map(["factory", "returns", "markup"].map((each) => [each, new Map()]));

    /** @param {Node} node */
    function checkFunction(node) {
      const name = getFunctionName(node, filename);
      if (!HOOK_NAME.test(name)) return;
      const answers = new Map(fileAnswers);
      const hook = { name, stableHooks, allow, source, ...startIn(node), answers };

      // In source order, so that a long chain of variables never has to be followed in one go.
      for (const { type, init } of listOwnNodes(node, hook)) {
        if (type === "VariableDeclarator" && init) isStable(init, hook);
      }

      const results = listReturns(node, hook).map((each) => ({ node: each, names: [] }));
      const returned = resolve(
        results,
        hook,
        (value) => stepBack(value, hook) ?? openResult(value),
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
