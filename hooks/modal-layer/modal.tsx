import {
  createContext,
  Fragment,
  memo,
  use,
  useImperativeHandle,
  useLayoutEffect,
  useRef,
  useState,
  type ComponentProps,
  type ReactNode,
  type SyntheticEvent,
} from "react";
import { createPortal } from "react-dom";
import { twMerge } from "tailwind-merge";
import { useIsHydrated } from "../../lib/hookboard/browser-state";
import { focusFirst } from "./keep-focus";
import { Opening } from "./opening";
import type { Dismiss } from "./watch-dismissal";

export interface ModalProps extends Omit<ComponentProps<"dialog">, "open"> {
  isOpen: boolean;
  onDismiss: Dismiss;
  /** Change it to remount the content, as opening it again does. */
  contentKey?: number;
}

const IsParentOpen = createContext(true);

/**
 * A modal `<dialog>` in a portal. It does not use `showModal()`, because the top layer would cover
 * the lists and toasts that other libraries portal to the body.
 */
export function Modal({
  isOpen: isWanted,
  onDismiss,
  contentKey,
  className,
  children,
  ref,
  ...rest
}: ModalProps): ReactNode {
  const isHydrated = useIsHydrated();
  const isOpen = use(IsParentOpen) && isWanted && isHydrated;
  const [host] = useState(() => globalThis.document?.createElement("div"));
  const anchorRef = useRef<HTMLTemplateElement>(null);
  const { isShown, openings, hide } = usePresence(isOpen, contentKey);

  useLayoutEffect(() => {
    if (isOpen) focusFirst(host.querySelector("dialog")!);
  }, [isOpen, host, openings]);

  // A portal cannot be rendered on the server, nor hydrated.
  if (!isHydrated) return <Placeholder ref={ref} host={host} />;

  const layer = (
    <div
      data-slot="modal-layer"
      inert={!isOpen}
      aria-hidden={!isOpen || undefined}
      className="pointer-events-auto"
      {...CONTAINED}
    >
      <div
        data-slot="modal-backdrop"
        data-modal-part=""
        className={twMerge(
          "fixed inset-0 bg-(--backdrop-background-color) bg-(image:--backdrop-background-image)",
          "opacity-(--backdrop-opacity) [backdrop-filter:var(--backdrop-backdrop-filter)]",
          "transition-none duration-200 motion-safe:transition-opacity motion-safe:starting:opacity-0",
          !isOpen && "opacity-0",
        )}
      />
      <Freeze isFrozen={isShown && !isOpen}>
        <dialog {...rest} ref={ref} className={twMerge("backdrop:bg-black/40", className)}>
          {isShown && <Fragment key={openings}>{children}</Fragment>}
        </dialog>
      </Freeze>
      <span data-modal-part="" tabIndex={0} className="fixed outline-none" />
    </div>
  );

  return (
    <>
      <template ref={anchorRef} />
      {/* Before the content, so the dialog is visible when a child focuses or measures itself. */}
      {isShown && (
        <Opening
          key={openings}
          host={host}
          anchorRef={anchorRef}
          isOpen={isOpen}
          onDismiss={onDismiss}
          onExited={hide}
        />
      )}
      <IsParentOpen value={isOpen}>{createPortal(layer, host)}</IsParentOpen>
    </>
  );
}

type Presence = { isShown: boolean; openings: number; hide: () => void };

/** `isShown` stays true through the exit animation, until `hide`. `openings` counts each opening. */
function usePresence(isOpen: boolean, contentKey: number | undefined): Presence {
  const [state, setState] = useState({ isOpen: false, isShown: false, contentKey, openings: 0 });
  if (isOpen && (!state.isOpen || contentKey !== state.contentKey)) {
    setState({ isOpen, isShown: true, contentKey, openings: state.openings + 1 });
  } else if (isOpen !== state.isOpen) {
    setState({ ...state, isOpen });
  }
  return { ...state, hide: () => setState((now) => ({ ...now, isShown: now.isOpen })) };
}

/**
 * Holds the `ref` during hydration, which is when the caller's mount effects run. It passes the
 * event listeners that they add, and later remove, on to the real dialog.
 */
function Placeholder({ ref, host }: { ref: ModalProps["ref"]; host: Element }): null {
  useImperativeHandle(ref, () => {
    const isRendered = new Promise((resolve) => {
      new MutationObserver(resolve).observe(host, { childList: true });
    });
    const placeholder = document.createElement("dialog");
    for (const method of ["addEventListener", "removeEventListener"] as const) {
      placeholder[method] = (...args: [string, EventListener]) =>
        void isRendered.then(() => host.querySelector("dialog")?.[method](...args));
    }
    return placeholder;
  }, [host]);
  return null;
}

/** Keeps its last children during the exit animation, when the caller has often dropped its data. */
const Freeze = memo(Children, (_, next) => next.isFrozen);
function Children(props: { isFrozen: boolean; children: ReactNode }): ReactNode {
  return props.children;
}

/**
 * React bubbles events out of a portal, to a clickable row or a form around the modal. These props
 * stop only that. `stopPropagation` would also hide them from other libraries' document listeners.
 */
const stop = (event: SyntheticEvent): unknown => (event.isPropagationStopped = () => true);
const CONTAINED = {
  onClick: stop,
  onDoubleClick: stop,
  onContextMenu: stop,
  onKeyDown: stop,
  onKeyUp: stop,
  onPointerDown: stop,
  onPointerUp: stop,
  onMouseDown: stop,
  onMouseUp: stop,
  onSubmit: stop,
  onReset: stop,
  onCancel: stop,
};
