"use client";

import { SlidersHorizontal } from "lucide-react";
import type { ReactNode } from "react";
import { useProbe } from "@/components/xray/probe";
import { useDemoSettings } from "@/hooks/use-demo-settings";
import { isDefaultDemo } from "@/lib/api/types";
import { DemoForm } from "./demo-form";
import { usePopover } from "./use-popover";

/** The header button for the demo controls. A dot shows that one of them is in effect. */
export function DemoControls(): ReactNode {
  useProbe("menus");
  const { isOpen, buttonProps, popoverProps } = usePopover();
  const settings = useDemoSettings();
  const isDefault = isDefaultDemo(settings) && !settings.failSaves;

  return (
    <div className="sm:relative">
      <button
        {...buttonProps}
        className="relative flex h-8 w-full items-center justify-center gap-2 rounded-md border font-medium hover:bg-muted"
      >
        <SlidersHorizontal className="size-4 text-muted-foreground" />
        <span className="max-[69rem]:sr-only">Demo controls</span>
        {!isDefault && (
          <span className="absolute -top-1 -right-1 size-2.5 rounded-full bg-primary" />
        )}
      </button>
      {isOpen && (
        <div {...popoverProps} aria-label="Demo controls">
          <DemoForm />
        </div>
      )}
    </div>
  );
}
