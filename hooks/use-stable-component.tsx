"use client";

import {
  useInsertionEffect,
  useLayoutEffect,
  useMemo,
  useState,
  useSyncExternalStore,
  type ReactNode,
} from "react";

type Render<Props> = (props: Props) => ReactNode;

export interface StableComponentOptions {
  /** Change it to remount the content, for a form that should start fresh. It is compared by identity. */
  resetKey?: unknown;
}

/**
 * Use it in place of `useCallback` in a hook that returns a component. The component keeps one
 * identity, so React never remounts it, and it always shows the newest `render`.
 *
 * @param render Returns the content. It may call hooks, and needs no dependency list.
 * @returns A component that never changes.
 * @example
 * const Modal = useStableComponent((props: ModalProps) => <Dialog isOpen={isOpen} {...props} />, {
 *   resetKey: openingCount,
 * });
 */
export function useStableComponent<Props extends object = object>(
  render: (props: Props) => ReactNode,
  { resetKey }: StableComponentOptions = {},
): (props: Props) => ReactNode {
  "use no memo";
  const [store] = useState(() => createStore(render, resetKey));
  const [Stable] = useState(() => createComponent(store));

  // React may repeat the first render with new state. Nothing else can see the store until it commits.
  if (!store.isCommitted()) store.prepare(render, resetKey);
  // Later renders may be abandoned, so they count only once they commit. Insertion effects run before
  // any layout effect, which is where the component reads the store.
  useInsertionEffect(() => store.commit(render, resetKey));
  useLayoutEffect(() => store.notify());
  return Stable;
}

/** One render of the hook. `resets` counts the changes of `resetKey`. */
interface Version<Props> {
  render: Render<Props>;
  resetKey: unknown;
  resets: number;
}

interface Store<Props> {
  getFirst: () => Version<Props>;
  getLatest: () => Version<Props>;
  isCommitted: () => boolean;
  prepare: (render: Render<Props>, resetKey: unknown) => void;
  commit: (render: Render<Props>, resetKey: unknown) => void;
  notify: () => void;
  subscribe: (listener: () => void) => () => void;
}

function createStore<Props>(firstRender: Render<Props>, firstKey: unknown): Store<Props> {
  const listeners = new Set<() => void>();
  let first: Version<Props> = { render: firstRender, resetKey: firstKey, resets: 0 };
  let latest: Version<Props> | undefined;

  return {
    getFirst: () => first,
    getLatest: () => latest ?? first,
    isCommitted: () => latest !== undefined,
    prepare(render, resetKey) {
      first = { render, resetKey, resets: 0 };
    },
    commit(render, resetKey) {
      const previous = latest ?? first;
      const isReset = !Object.is(resetKey, previous.resetKey);
      const isSame = render === previous.render && !isReset;
      latest = isSame
        ? previous
        : { render, resetKey, resets: previous.resets + (isReset ? 1 : 0) };
    },
    notify: () => listeners.forEach((listener) => listener()),
    subscribe(listener) {
      listeners.add(listener);
      return () => listeners.delete(listener);
    },
  };
}

/** A render function, and the props that belong with it. */
interface Shown<Props> {
  version: Version<Props>;
  props: Props;
}

function createComponent<Props>(store: Store<Props>): Render<Props> {
  function Content({ version, props }: Shown<Props>): ReactNode {
    // React Compiler cannot see the hooks that `render` calls, and would skip the call.
    "use no memo";
    const { render } = version;
    return render(props);
  }

  return function Stable(props) {
    // While this renders, the store may be a render behind. So a late mount shows nothing until its
    // layout effect, still before the paint. On the server and in hydration, the first render is right.
    const isFromServer = useSyncExternalStore(
      subscribeToNothing,
      () => false,
      () => true,
    );
    const [shown, setShown] = useState<Shown<Props> | null>(() =>
      isFromServer || !store.isCommitted() ? { version: store.getFirst(), props } : null,
    );

    useLayoutEffect(() => {
      function show(): void {
        const version = store.getLatest();
        setShown((now) =>
          now?.version === version && now.props === props ? now : { version, props },
        );
      }
      show();
      return store.subscribe(show);
    }, [props]);

    // Memoized, so that new props do not run the content until their render function is there too.
    return useMemo(() => shown && <Content key={shown.version.resets} {...shown} />, [shown]);
  };
}

const subscribeToNothing = () => (): void => {};
