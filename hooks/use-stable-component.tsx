"use client";

import {
  useInsertionEffect,
  useLayoutEffect,
  useMemo,
  useReducer,
  useState,
  useSyncExternalStore,
  type ReactNode,
} from "react";

export interface StableComponentOptions {
  /** Change it to remount the content, for a form that should start fresh. It is compared by identity. */
  resetKey?: unknown;
}

export interface StableComponent<Props> {
  (props: Props): ReactNode;
  /** Its name in React's developer tools. */
  displayName?: string;
}

type Render<Props> = (props: Props) => ReactNode;

/**
 * Use it in place of `useCallback` in a hook that returns a component. The component keeps one
 * identity, and shows what a module-level component would, given the same values as props.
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
): StableComponent<Props> {
  "use no memo";
  // Only Fast Refresh runs a memo with no dependencies again, so this changes with each edit.
  const edit = useMemo(() => Symbol(), []);
  const version: Version<Props> = { render, resetKey, edit };
  const [store] = useState(() => createStore(version));

  // This writes during render, so that the component can show this render in the same commit. It is
  // safe because the component checks afterwards that React did commit it, and corrects itself if not.
  store.offer(version);
  useInsertionEffect(() => store.commit(version));
  useLayoutEffect(() => store.notify());
  return store.Stable;
}

/** One render of the hook. */
type Version<Props> = { render: Render<Props>; resetKey: unknown; edit: symbol };
type Mount<Props> = { version: Version<Props>; key: number };

interface Store<Props> {
  Stable: Render<Props>;
  offer: (version: Version<Props>) => void;
  commit: (version: Version<Props>) => void;
  /** Updates the components that did not render along with the hook, such as behind a `memo`. */
  notify: () => void;
}

function createStore<Props>(offered: Version<Props>): Store<Props> {
  "use no memo";
  let first: Version<Props> | undefined;
  let committed = offered;
  const everCommitted = new WeakSet<Version<Props>>();
  const listeners = new Set<() => void>();
  const notify = (): void => listeners.forEach((listener) => listener());

  function commit(version: Version<Props>): void {
    first ??= version;
    committed = version;
    everCommitted.add(version);
    // In a hidden `Activity` no layout effect follows, and an insertion effect may not set state.
    queueMicrotask(notify);
  }

  function Stable(props: Props): ReactNode {
    "use no memo";
    // A Suspense boundary can hydrate late, and its HTML was made from the hook's first render.
    const isHydrating = useSyncExternalStore(subscribeToNothing, no, yes);
    const version = isHydrating ? (first ?? offered) : offered;
    const [mounted, remount] = useReducer(toNextMount<Props>, { version, key: 0 });
    const [, rerender] = useReducer((count: number) => count + 1, 0);
    if (needsRemount(mounted.version, version)) remount(version);

    function catchUp(): void {
      if (version === committed) return;
      offered = committed;
      // Content that mounted on an abandoned render may hold that render's values in its state.
      if (everCommitted.has(mounted.version)) rerender();
      else remount(committed);
    }
    useLayoutEffect(catchUp);
    // Not a layout effect, because those are off while the content is suspended or hidden.
    useInsertionEffect(() => {
      listeners.add(catchUp);
      return () => void listeners.delete(catchUp);
    });

    return <Content key={mounted.key} render={version.render} props={props} />;
  }

  function Content({ render, props }: { render: Render<Props>; props: Props }): ReactNode {
    // React Compiler cannot see the hooks that `render` calls, and would skip the call.
    "use no memo";
    return render(props);
  }

  return { Stable, offer: (version) => (offered = version), commit, notify };
}

function toNextMount<Props>({ key }: Mount<Props>, version: Version<Props>): Mount<Props> {
  return { version, key: key + 1 };
}

/** The content starts over for a new `resetKey`, and for an edit that changes its hooks. */
function needsRemount<Props>(before: Version<Props>, now: Version<Props>): boolean {
  if (!Object.is(before.resetKey, now.resetKey)) return true;
  return before.edit !== now.edit && listHooks(before.render) !== listHooks(now.render);
}

const listHooks = (render: unknown): string => String(String(render).match(/\buse[A-Z]\w*/g));
const subscribeToNothing = () => (): void => {};
const yes = (): boolean => true;
const no = (): boolean => false;
