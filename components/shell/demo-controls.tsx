"use client";

import { SlidersHorizontal } from "lucide-react";
import type { ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { Outcome } from "@/components/ui/outcome";
import { useProbe } from "@/components/xray/probe";
import { useDemo } from "@/hooks/use-demo";
import { useRadioButtons } from "@/hooks/use-radio-buttons";
import { DEFAULT_DEMO, DIRECTORY_SIZES, NETWORKS } from "@/lib/api-types";
import { capitalize } from "@/lib/capitalize";
import { formatCount } from "@/lib/format-count";
import { usePopover } from "./use-popover";

const STATUS = { idle: "", pending: "Applying…", success: "Applied.", error: "" };

/** Lets a visitor slow, break, empty or grow the fake API, and reset it. */
export function DemoControls(): ReactNode {
  useProbe("demo");
  const { isOpen, buttonProps, popoverProps } = usePopover("Demo controls");
  const { settings, change, reset, status, error } = useDemo();

  const { RadioButtons, props: networkProps } = useRadioButtons({
    label: "Network",
    options: NETWORKS.map((value) => ({ value, label: capitalize(value) })),
    value: settings.network,
    onChange: (network) => change({ network }),
  });
  const { props: sizeProps } = useRadioButtons({
    label: "Directory size",
    options: DIRECTORY_SIZES.map((value) => ({ value, label: formatCount(value) })),
    value: settings.size,
    onChange: (size) => change({ size }),
  });
  const isChanged =
    settings.network !== DEFAULT_DEMO.network || settings.size !== DEFAULT_DEMO.size;

  return (
    <div className="sm:relative">
      <button
        {...buttonProps}
        className="relative flex h-8 w-full items-center justify-center gap-2 rounded-md border font-medium hover:bg-muted"
      >
        <SlidersHorizontal className="size-4 text-muted-foreground" />
        <span className="max-lg:sr-only">Demo controls</span>
        {isChanged && (
          <span className="absolute -top-1 -right-1 size-2.5 rounded-full bg-primary" />
        )}
      </button>
      {isOpen && (
        <div {...popoverProps}>
          <div className="grid gap-4 p-4">
            <RadioButtons {...networkProps} />
            <RadioButtons {...sizeProps} />
          </div>
          <div className="grid max-w-sm gap-2 border-t p-4">
            <p className="text-muted-foreground">Reset also discards your edits and avatar.</p>
            <div className="flex items-center gap-3">
              <Button onClick={reset}>Reset</Button>
              <Outcome status={STATUS[status]} error={error?.message} />
            </div>
          </div>
        </div>
      )}
    </div>
  );
}
