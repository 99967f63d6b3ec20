// Another fix, for the suites: the check must pass any that works.

import { useEffect, useState, type ReactNode } from "react";
import { useStableCallback } from "@/hooks/use-stable-callback";
import { INPUT } from "../kit";

export function useInterval(callback: () => void, delay: number): void {
  const tick = useStableCallback(callback);
  useEffect(() => {
    const timer = setInterval(tick, delay);
    return () => clearInterval(timer);
  }, [tick, delay]);
}

export default function Draft(): ReactNode {
  const [text, setText] = useState("");
  const [ticks, setTicks] = useState(0);
  useInterval(() => setTicks(ticks + 1), 1000);

  return (
    <>
      <label className="w-full">
        Draft
        <input className={INPUT} value={text} onChange={(event) => setText(event.target.value)} />
      </label>
      <p className="tabular-nums">{`Ticks: ${ticks}`}</p>
    </>
  );
}
