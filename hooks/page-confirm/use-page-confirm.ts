import { useEffect, useRef } from "react";
import { useConfirm, type Confirm } from "../use-confirm";

/** Returns a function that gives a signal, which aborts when this component unmounts or is hidden. */
export function usePageSignal(): () => AbortSignal | undefined {
  const signal = useRef<AbortSignal>(undefined);
  useEffect(() => {
    const controller = new AbortController();
    signal.current = controller.signal;
    return () => controller.abort();
  }, []);
  return () => signal.current;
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
