import type { ComponentProps, ReactNode } from "react";

/** A native checkbox, in a label that gives a finger more to hit. */
export function Checkbox(props: ComponentProps<"input">): ReactNode {
  return (
    <label className="grid h-8 cursor-pointer place-items-center select-none">
      <input type="checkbox" className="size-4 cursor-pointer accent-primary" {...props} />
    </label>
  );
}
