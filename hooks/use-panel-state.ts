import { useCallback, useEffect, useInsertionEffect, useState, useSyncExternalStore } from "react";
import { useStableCallback } from "./use-stable-callback";

export interface PanelStateOptions {
  /** Whether it is open on the first render. Default: false. */
  startOpen?: boolean;
  /** Called once each time an open panel closes, whatever closed it. */
  onClose?: () => void;
  /**
   * Called when the user tries to close it. Return false, or a promise of false, to keep it open.
   * `signal` aborts when the answer is no longer needed, so pass it on to `confirm`.
   */
  canClose?: (request: { signal: AbortSignal }) => boolean | Promise<boolean>;
  /** Whether `openWith` calls `canClose` first while it is open. Default: false. */
  askOnSwitch?: boolean;
}

// `finish` is apart from these, because a copy of `usePanel` before 0.4.0 must return all that is here.
export interface PanelStateResult<Data = unknown, Result = unknown> {
  /** Whether it is open. */
  isOpen: boolean;
  /** The value that was passed to `openWith`. It stays after closing, for the exit animation. */
  data: Data | undefined;
  /** Changes each time it opens. Use it as the content's `key`, so that a form starts fresh. */
  contentKey: number;
  /** Opens it with no data. It ignores its arguments, so you can use it as an `onClick`. */
  openPanel: () => void;
  /** Opens it with data, in place of what it shows. Resolves with the result, or with undefined. */
  openWith: (data: Data) => Promise<Result | undefined>;
  /** Closes it without calling `canClose`. It ignores its arguments. */
  closePanel: () => void;
  /** Closes it without calling `canClose`, and resolves the promise from `openWith`. */
  closeWith: (result: Result) => void;
  /** Closes it if `canClose` allows. Use it for a Cancel button that warns of unsaved changes. */
  dismiss: () => void;
  /** Spread it on the root of a Radix, Base UI or shadcn dialog, sheet or drawer. */
  dialogProps: { open: boolean; onOpenChange: (open: boolean) => void };
}

/** All that `usePanelState` returns. */
export interface PanelState<Data = unknown, Result = unknown> extends PanelStateResult<
  Data,
  Result
> {
  /** Like `closeWith`, but only for the opening that this render shows. Pass it to the content. */
  finish: (result: Result) => void;
}

/**
 * The state of a dialog, sheet or drawer that you can await. It has no markup, so it works with
 * the dialog that your app already has.
 *
 * @example
 * const { dialogProps, data, contentKey, openWith, finish } = usePanelState<Order, Order>();
 * const saved = await openWith(order);
 * <Sheet {...dialogProps}>
 *   {data && <OrderForm key={contentKey} order={data} onSaved={finish} />}
 * </Sheet>
 */
export function usePanelState<Data = unknown, Result = unknown>(
  options: PanelStateOptions = {},
): PanelState<Data, Result> {
  const getOptions = useStableCallback(() => options);
  // A store, not state: inside an action, `setState` would wait for the action that awaits it.
  const [store] = useState(() => createStore<Data, Result>(options.startOpen ?? false, getOptions));
  const state = useSyncExternalStore(store.subscribe, store.getState, store.getState);

  // This cleanup also runs when a router hides the page, which should take its question along.
  useEffect(() => store.stopAsking, [store]);
  // This one runs only on a real unmount: not for a hidden page, and not in StrictMode's replay.
  useInsertionEffect(() => store.mount(), [store]);

  const { contentKey } = state;
  const finish = useCallback(
    (result: Result): void => {
      if (store.getState().contentKey === contentKey) store.actions.closeWith(result);
    },
    [store, contentKey],
  );

  const dialogProps = { open: state.isOpen, onOpenChange: store.onOpenChange };
  return { ...state, ...store.actions, finish, dialogProps };
}

type State<Data> = Pick<PanelStateResult<Data>, "isOpen" | "data" | "contentKey">;

interface Store<Data, Result> {
  getState: () => State<Data>;
  subscribe: (listener: () => void) => () => void;
  /** Returns the function to call on unmount, which settles the promise from `openWith`. */
  mount: () => () => void;
  /** Abandons a `canClose` that has not answered yet. */
  stopAsking: () => void;
  onOpenChange: (open: boolean) => void;
  actions: Omit<PanelStateResult<Data, Result>, keyof State<Data> | "dialogProps">;
}

function createStore<Data, Result>(
  startOpen: boolean,
  getOptions: () => PanelStateOptions,
): Store<Data, Result> {
  const listeners = new Set<() => void>();
  let state: State<Data> = { isOpen: startOpen, data: undefined, contentKey: 0 };
  let resolveOpening: ((result?: Result) => void) | undefined;
  let asking: AbortController | undefined;
  let isMounted = true;

  function stopAsking(): void {
    asking?.abort();
    asking = undefined;
  }

  /** Ends the current opening, if there is one, and moves on to the next state. */
  function moveTo(next: State<Data>, result?: Result): void {
    resolveOpening?.(result);
    stopAsking();
    state = next;
    listeners.forEach((listener) => listener());
  }

  function open(data?: Data): Promise<Result | undefined> {
    if (!isMounted) return Promise.resolve(undefined);
    moveTo({ isOpen: true, data, contentKey: state.contentKey + 1 });
    return new Promise((resolve) => (resolveOpening = resolve));
  }

  function openWith(data: Data): Promise<Result | undefined> {
    if (!state.isOpen || !getOptions().askOnSwitch) return open(data);
    stopAsking();
    const askedAbout = state;
    return new Promise((resolve) => {
      ask((isAllowed) => resolve(isAllowed && state === askedAbout ? open(data) : undefined));
    });
  }

  function openPanel(): void {
    if (!state.isOpen) void open();
  }

  function closeWith(result?: Result): void {
    if (!state.isOpen) return;
    moveTo({ ...state, isOpen: false }, result);
    getOptions().onClose?.();
  }

  function dismiss(): void {
    if (!state.isOpen || asking) return;
    ask((isAllowed) => {
      if (isAllowed) closeWith();
    });
  }

  /** Calls `canClose`. A question that is withdrawn, or that fails, is answered with false. */
  function ask(onAnswer: (isAllowed: boolean) => void): void {
    const { canClose = () => true } = getOptions();
    const request = new AbortController();
    request.signal.addEventListener("abort", () => onAnswer(false));
    function receive(isAllowed: boolean): void {
      if (request.signal.aborted) return;
      asking = undefined;
      onAnswer(isAllowed);
    }

    const answer = canClose({ signal: request.signal });
    if (typeof answer !== "object") return receive(answer);
    asking = request;
    Promise.resolve(answer).then(receive, (error: unknown) => {
      receive(false);
      console.error(error);
    });
  }

  return {
    actions: { openPanel, openWith, closePanel: () => closeWith(), closeWith, dismiss },
    onOpenChange: (open) => (open ? openPanel() : dismiss()),
    stopAsking,
    getState: () => state,
    subscribe(listener) {
      listeners.add(listener);
      return () => listeners.delete(listener);
    },
    mount() {
      isMounted = true;
      return () => {
        isMounted = false;
        resolveOpening?.();
      };
    },
  };
}
