"use client";

import { useId, type ReactNode } from "react";
import { MODES } from "./modes";

interface BackendControlsProps {
  mode: string;
  onModeChange: (mode: string) => void;
  /** The modes that only this demo has, each with its label. */
  ownModes?: Record<string, string>;
  /** Says what "Fails in part" does here. */
  hint: string;
  /** More controls for the backend. */
  tools?: ReactNode;
}

/** A running screen, under the controls of its backend. None of this is installed with it. */
export function DemoFrame({
  children,
  ...controls
}: BackendControlsProps & { children: ReactNode }): ReactNode {
  return (
    <>
      <BackendControls {...controls} />
      <div role="group" aria-label="Running example">
        {children}
      </div>
    </>
  );
}

export function BackendControls(props: BackendControlsProps): ReactNode {
  const { mode, onModeChange, ownModes, hint, tools } = props;
  const name = useId();
  return (
    <div className="-mt-2 grid gap-1">
      <div role="radiogroup" aria-label="Backend" className="flex flex-wrap items-center gap-x-4">
        <span aria-hidden className="font-medium">
          Backend
        </span>
        {Object.entries({ ...MODES, ...ownModes }).map(([value, label]) => (
          <label key={value} className="flex min-h-7 items-center gap-1.5 accent-primary">
            <input
              type="radio"
              name={name}
              checked={value === mode}
              onChange={() => onModeChange(value)}
            />
            {label}
          </label>
        ))}
      </div>
      <p className="text-xs/5 text-muted-foreground">{hint}</p>
      {tools}
    </div>
  );
}
