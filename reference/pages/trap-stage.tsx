"use client";

import { Component, useState, type ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { cx } from "@/lib/hookboard/cx";

/** Runs one version of a trap, marked as wrong or right. A crash stays inside it. */
export function TrapStage({
  isWrong,
  children,
}: {
  isWrong: boolean;
  children: ReactNode;
}): ReactNode {
  const [run, setRun] = useState(0);
  const name = isWrong ? "Wrong" : "Right";
  return (
    <div
      role="group"
      aria-label={`${name} version`}
      className={cx(
        "min-w-0 rounded-xl border bg-card",
        isWrong ? "border-destructive/40" : "border-success/40",
      )}
    >
      <div className="flex items-center justify-between border-b py-1 pr-1.5 pl-4">
        <strong className={cx("font-semibold", isWrong ? "text-destructive" : "text-success")}>
          {name}
        </strong>
        <Button variant="ghost" onClick={() => setRun(run + 1)}>
          Restart
        </Button>
      </div>
      <div className="flex min-h-32 flex-col items-start gap-3 p-4">
        <CrashBoundary key={run}>{children}</CrashBoundary>
      </div>
    </div>
  );
}

class CrashBoundary extends Component<{ children: ReactNode }, { message?: string }> {
  state: { message?: string } = {};

  static getDerivedStateFromError({ message }: Error): { message: string } {
    // A production build has only a number for it.
    const isHookCount = message.includes("React error #310");
    return {
      message: isHookCount ? "Rendered more hooks than during the previous render." : message,
    };
  }

  render(): ReactNode {
    if (this.state.message === undefined) return this.props.children;
    return (
      <p role="alert" className="wrap-anywhere text-destructive">
        <strong>It crashed.</strong> <span>{this.state.message}</span>
      </p>
    );
  }
}
