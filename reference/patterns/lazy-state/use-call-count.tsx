import { useEffect, useRef, useState, type ReactNode } from "react";

interface CallCount {
  /** Call it from the function being watched. */
  countCall: () => void;
  /** Shows the number of calls so far. */
  calls: ReactNode;
}

/** Counts calls made during render. The count bypasses state: a render to show it would add one. */
export function useCallCount(): CallCount {
  const [tally] = useState(createTally);
  const output = useRef<HTMLOutputElement>(null);
  useEffect(() => {
    if (output.current) output.current.textContent = String(tally.read());
  });
  return { countCall: tally.add, calls: <output ref={output} /> };
}

function createTally(): { add: () => void; read: () => number } {
  let count = 0;
  return { add: () => void (count += 1), read: () => count };
}
