import { Suspense, type ReactNode } from "react";
import { useOnLeave } from "./use-on-leave";

interface OnLeaveProps {
  callback: () => void;
}

/**
 * `useOnLeave`, for a part of the shell that is prerendered. The hook reads the address, which is
 * not known then for a route with parameters.
 */
export function OnLeave({ callback }: OnLeaveProps): ReactNode {
  return (
    <Suspense>
      <Listener callback={callback} />
    </Suspense>
  );
}

function Listener({ callback }: OnLeaveProps): null {
  useOnLeave(callback);
  return null;
}
