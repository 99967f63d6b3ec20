import type { ReactNode } from "react";

/** The look of a text input in an example. */
export const INPUT = "mt-1.5 block h-8 w-full rounded-md border border-input bg-background px-2.5";

/** The look of a checkbox with its label. */
export const CHECKBOX_LABEL = "flex min-h-6 w-fit items-center gap-2 accent-primary";

interface DemoProps {
  /** Inputs for the hook's options. */
  controls: ReactNode;
  /** What the hook returns right now. */
  state: Record<string, unknown>;
  children: ReactNode;
}

/** Lays out a live demo: the thing itself, its state beside it, and its options below. */
export function Demo({ controls, state, children }: DemoProps): ReactNode {
  return (
    <div className="grid overflow-hidden rounded-xl border bg-card sm:grid-cols-[1fr_16rem]">
      <div className="grid min-h-48 min-w-0 grid-cols-1 content-center gap-3 p-5">{children}</div>
      <div
        role="group"
        aria-label="State"
        className="min-w-0 bg-muted/50 p-5 max-sm:border-t sm:border-l"
      >
        <p className="mb-2 font-medium">State</p>
        <dl className="grid gap-1 font-mono text-xs">
          {Object.entries(state).map(([name, value]) => (
            <div key={name} className="flex justify-between gap-3">
              <dt className="text-muted-foreground">{name}</dt>
              <dd className="text-right wrap-anywhere">{JSON.stringify(value) ?? "undefined"}</dd>
            </div>
          ))}
        </dl>
      </div>
      <div
        role="group"
        aria-label="Options"
        className="col-span-full flex flex-wrap gap-x-8 gap-y-4 border-t p-5"
      >
        {controls}
      </div>
    </div>
  );
}
