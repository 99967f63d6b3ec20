import { useEffect, useLayoutEffect, useRef } from "react";
import { useConfirm, type Confirm } from "../use-confirm";

/** Returns a function that gives a signal, which aborts when this component unmounts or is hidden. */
export function usePageSignal(): () => AbortSignal | undefined {
  const controller = useRef<AbortController>(undefined);
  // A router paints a page before its passive effects run, and the user can click in between.
  useLayoutEffect(() => {
    controller.current = keepOrRenew(controller.current);
  }, []);
  // The abort is passive, because a layout effect is also cleaned up behind a Suspense fallback.
  useEffect(() => {
    const current = keepOrRenew(controller.current);
    controller.current = current;
    return () => current.abort();
  }, []);
  return () => controller.current?.signal;
}

function keepOrRenew(controller: AbortController | undefined): AbortController {
  return controller && !controller.signal.aborted ? controller : new AbortController();
}

/**
 * `useConfirm`, but its questions are withdrawn when this component unmounts or is hidden. A
 * question that has a `signal` of its own follows that one instead.
 */
export function usePageConfirm(): Confirm {
  const confirm = useConfirm();
  const getPageSignal = usePageSignal();
  return (options) => confirm({ ...options, signal: options.signal ?? getPageSignal() });
}
