import { useEffect, useRef } from "react";
import { useConfirm, type Confirm } from "@/hooks/use-confirm";

/**
 * `useConfirm`, but its questions are withdrawn when this component unmounts or is hidden. A
 * question that has a `signal` of its own follows that one instead.
 */
export function usePageConfirm(): Confirm {
  const confirm = useConfirm();
  const pageSignal = useRef<AbortSignal>(undefined);

  useEffect(() => {
    const controller = new AbortController();
    pageSignal.current = controller.signal;
    return () => controller.abort();
  }, []);

  return (options) => confirm({ ...options, signal: options.signal ?? pageSignal.current });
}
