import { useEffect, useMemo, useRef, useState, type ReactNode } from "react";
import { Counted } from "./counted";

interface RunningWayProps {
  id: string;
  /** Change it to re-render the way, as its parent would. */
  parentRenders: number;
}

/** One way to try, above live counts of its renders and remounts. */
export function RunningWay({ id, parentRenders }: RunningWayProps): ReactNode {
  const stageRef = useRef<HTMLDivElement>(null);
  const [renders, setRenders] = useState(0);
  const [remounts, setRemounts] = useState(0);

  useEffect(() => {
    const stage = stageRef.current!;
    let field = stage.querySelector("input");
    const observer = new MutationObserver(() => {
      const next = stage.querySelector("input");
      // Opening the dialog is no remount: there was no field before it.
      if (field && next && next !== field) setRemounts((count) => count + 1);
      field = next;
    });
    observer.observe(stage, { childList: true, subtree: true });
    return () => observer.disconnect();
  }, []);

  // Memoized, or showing a count would be one more render to count.
  const way = useMemo(
    () => (
      <div data-parent-renders={parentRenders} className="plain-example">
        <Counted id={id} onRender={() => setRenders((count) => count + 1)} />
      </div>
    ),
    [id, parentRenders],
  );

  return (
    <div
      role="group"
      aria-label="Running example"
      className="flex flex-col overflow-hidden rounded-xl border bg-card"
    >
      <div ref={stageRef} className="min-h-40 flex-1 p-5">
        {way}
      </div>
      <p className="border-t bg-muted/50 px-5 py-2 text-xs tabular-nums">
        {`Caller renders: ${renders} · Field remounts: ${remounts}`}
      </p>
    </div>
  );
}
