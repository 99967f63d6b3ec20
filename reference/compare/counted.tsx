import {
  cloneElement,
  createContext,
  isValidElement,
  use,
  useLayoutEffect,
  useRef,
  type ComponentType,
  type ReactNode,
} from "react";

type Caller = (props: object) => ReactNode;

/** A way's file. That of the higher-order component also exports its two halves. */
interface WayModule {
  default: Caller;
  File?: Caller;
  withRename?: (caller: Caller) => ComponentType;
}

const modules = import.meta.glob<WayModule>("./ways/*.tsx", { eager: true });

const WAYS = Object.fromEntries(
  Object.entries(modules).map(([path, { default: Whole, File, withRename }]) => [
    path,
    { Way: File && withRename ? withRename(countRuns(File)) : countRuns(Whole) },
  ]),
);

const OnRunContext = createContext<() => void>(() => {});

/** Runs one way, and reports each run of its caller's own markup. Give it `key={id}`. */
export function Counted({ id, onRender }: { id: string; onRender: () => void }): ReactNode {
  "use no memo";
  const { Way } = WAYS[`./ways/${id}.tsx`]!;
  return (
    <OnRunContext value={onRender}>
      <Way />
    </OnRunContext>
  );
}

function countRuns(caller: Caller): Caller {
  return function Caller(props) {
    "use no memo";
    // Called, not mounted. Its hooks then run here, and the file needs no code for counting.
    const markup = caller(props);
    if (!isValidElement<{ children: unknown }>(markup)) return withMark(markup);
    // With a render prop, the caller's markup is in that function, and runs whenever it is called.
    const { children } = markup.props;
    if (typeof children !== "function") return withMark(markup);
    return cloneElement(markup, { children: (value: unknown) => withMark(children(value)) });
  };
}

function withMark(markup: ReactNode): ReactNode {
  return (
    <>
      {markup}
      <Mark run={{}} />
    </>
  );
}

/** Reports each new `run` that is committed. StrictMode repeats an effect, and that is no second run. */
function Mark({ run }: { run: object }): null {
  const onRun = use(OnRunContext);
  const lastCounted = useRef<object>(null);
  useLayoutEffect(() => {
    if (lastCounted.current !== run) onRun();
    lastCounted.current = run;
  });
  return null;
}
