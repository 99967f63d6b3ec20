import { useLayoutEffect, useRef, type ReactNode } from "react";

const modules = import.meta.glob<{ default: () => ReactNode }>("./ways/*.tsx", { eager: true });

interface CountedProps {
  id: string;
  onRender: () => void;
}

/** Runs one way, and reports each render of its caller. Give it `key={id}`. */
export function Counted({ id, onRender }: CountedProps): ReactNode {
  "use no memo";
  // StrictMode runs a new effect twice, and that is not a second render.
  const thisRender = {};
  const lastCounted = useRef<object>(null);
  useLayoutEffect(() => {
    if (lastCounted.current !== thisRender) onRender();
    lastCounted.current = thisRender;
  });

  // Called, not mounted. Its hooks then run here, so this renders exactly when the caller would,
  // and the file needs no code for counting.
  return modules[`./ways/${id}.tsx`]!.default();
}
