import type { ComponentProps, ReactNode } from "react";

/** A text input under its label. */
export function Field({ label, ...props }: { label: string } & ComponentProps<"input">): ReactNode {
  return (
    <label className="grid grid-cols-1 gap-1.5 font-medium">
      {label}
      <input
        autoComplete="off"
        className="h-8 rounded-md border border-input bg-background px-2.5 font-normal outline-ring focus-visible:outline-2"
        {...props}
      />
    </label>
  );
}
