// The same random steps run on the hook and on its twin, a module-level component that gets the same
// values as props. Whatever a user or an effect can see of the two must agree.
import { act, render } from "@testing-library/react";
import fc from "fast-check";
import {
  Activity,
  createContext,
  memo,
  startTransition,
  Suspense,
  use,
  useEffect,
  useImperativeHandle,
  useLayoutEffect,
  useRef,
  useState,
} from "react";
import { describe, expect, it } from "vitest";
import { useStableComponent } from "./use-stable-component";

const SLOW_RECORDS = ["slow-1", "slow-2"];
const LOADED = Object.assign(Promise.resolve(), { status: "fulfilled", value: undefined });
const World = createContext(null);

/** Suspends until a slow record has loaded, and keeps the record that it mounted with. */
function Form({ record, fieldRef }) {
  const { loads, effects } = use(World);
  use(loads[record] ?? LOADED);
  const [mountedWith] = useState(record);
  useLayoutEffect(() => {
    effects.push(`layout ${record}`);
    return () => effects.push(`undo layout ${record}`);
  }, [effects, record]);
  useEffect(() => {
    effects.push(`effect ${record}`);
    return () => effects.push(`undo effect ${record}`);
  }, [effects, record]);
  return <output ref={fieldRef}>{`${mountedWith}, now ${record}`}</output>;
}

const Content = ({ record, fieldRef }) => record && <Form record={record} fieldRef={fieldRef} />;
const Twin = ({ resetKey, ...values }) => <Content key={resetKey} {...values} />;

// Each returns a component and its props. The hook's component needs none.
const useTwin = (values) => [Twin, values];
const useHook = ({ resetKey, ...values }) => [
  useStableComponent(() => <Content {...values} />, { resetKey }),
  {},
];

const Memoized = memo(function Memoized({ Modal, ...props }) {
  return <Modal {...props} />;
});

const PLACES = {
  directly: (Modal, props) => <Modal {...props} />,
  "under a condition": (Modal, props, record) => record && <Modal {...props} />,
  "under a key": (Modal, props, record) => <Modal key={record} {...props} />,
  "behind a memo": (Modal, props) => <Memoized Modal={Modal} {...props} />,
};

/** Boundaries stand either between the hook and its component, or around both. */
function Boundaries({ isOn, isHidden, children }) {
  if (!isOn) return children;
  return (
    <Activity mode={isHidden ? "hidden" : "visible"}>
      <Suspense fallback={<p>Loading</p>}>{children}</Suspense>
    </Activity>
  );
}

function Caller({ useModal, place, isInside, view: { record, resetKey, isHidden } }) {
  const { refs } = use(World);
  const fieldRef = useRef(null);
  const [Modal, props] = useModal({ record, resetKey, fieldRef });
  useLayoutEffect(() => void refs.push(`${record}: ${fieldRef.current?.textContent}`));
  return (
    <Boundaries isOn={!isInside} isHidden={isHidden}>
      {PLACES[place](Modal, props, record)}
    </Boundaries>
  );
}

function Page({ ref, ...scene }) {
  const [view, setView] = useState(scene.firstView);
  useImperativeHandle(ref, () => (change) => setView((now) => ({ ...now, ...change })), []);
  return (
    <Boundaries isOn={scene.isInside} isHidden={view.isHidden}>
      <Caller {...scene} view={view} />
    </Boundaries>
  );
}

/** Takes the steps, and returns what could be seen after each. */
async function run(useModal, scene, steps) {
  const finishers = {};
  const loads = Object.fromEntries(
    SLOW_RECORDS.map((record) => [record, new Promise((done) => (finishers[record] = done))]),
  );
  const world = { loads, effects: [], refs: [] };
  const changeView = { current: null };
  const { container, unmount } = await act(async () =>
    render(
      <World value={world}>
        <Page ref={changeView} useModal={useModal} {...scene} />
      </World>,
    ),
  );

  const seen = [];
  for (const { loaded, change, isTransition } of [{}, ...steps]) {
    await act(async () => {
      if (loaded) finishers[loaded]();
      else if (isTransition) startTransition(() => changeView.current(change));
      else changeView.current(change);
    });
    const visible = [...container.children].filter(({ style }) => style.display !== "none");
    seen.push({
      shown: visible.map(({ textContent }) => textContent),
      effects: world.effects.splice(0),
      refs: world.refs.splice(0),
    });
  }
  unmount();
  return seen;
}

const toSteps = (records, isTransition) =>
  fc.array(
    fc.oneof(
      { weight: 3, arbitrary: toChange({ record: fc.constantFrom(...records) }, isTransition) },
      toChange({ record: fc.constantFrom(...records), resetKey: fc.nat(2) }, isTransition),
      toChange({ resetKey: fc.nat(2) }, isTransition),
      toChange({ isHidden: fc.boolean() }, isTransition),
      fc.record({ loaded: fc.constantFrom(...SLOW_RECORDS) }),
    ),
    { minLength: 1, maxLength: 14, size: "max" },
  );
const toChange = (change, isTransition) => fc.record({ change: fc.record(change), isTransition });

async function compare(scene, steps, observe = (seen) => seen) {
  const first = fc.record({ record: fc.constantFrom(null, "a"), resetKey: fc.constant(0) });
  const property = fc.asyncProperty(first, steps, async (firstView, taken) => {
    const twin = await run(useTwin, { ...scene, firstView }, taken);
    const hook = await run(useHook, { ...scene, firstView }, taken);
    expect(hook.map(observe)).toEqual(twin.map(observe));
  });
  await fc.assert(property, { numRuns: 40 });
}

const QUICK = [null, "a", "b"];
const ALL = [...QUICK, ...SLOW_RECORDS];

describe.each([
  ["between the hook and its component", false],
  ["around both", true],
])("with Suspense and Activity %s", (_, isInside) => {
  it.each(["directly", "under a condition", "under a key"])("is its twin, placed %s", (place) =>
    compare({ place, isInside }, toSteps(ALL, fc.boolean())),
  );

  // There the content follows in a second commit. So the caller's refs lag, and it is no transition.
  it.each([
    ["records that suspend", toSteps(ALL, fc.constant(false))],
    ["transitions", toSteps(QUICK, fc.boolean())],
  ])("is its twin by the paint behind a memo, with %s", (_, steps) =>
    compare({ place: "behind a memo", isInside }, steps, ({ shown, effects }) => [shown, effects]),
  );
});
