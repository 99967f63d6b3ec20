"use client";

import { useEffect, useState, type ReactNode } from "react";
import { useLateComponent, type Importer } from "../pages/use-late-component";
import { OnLeave } from "@/components/ui/on-leave";
import { listen } from "@/lib/hookboard/listen";
import type { SearchDialogProps } from "./search-dialog";

const importDialog: Importer<SearchDialogProps> = () => import("./search-dialog");

/** Opens the search, as does Ctrl or ⌘ K. Its code and its index are fetched on first use. */
export function SearchButton(): ReactNode {
  const [isOpen, setIsOpen] = useState(false);
  const [loaded, load] = useLateComponent(importDialog, Unavailable);
  function open(): void {
    load();
    setIsOpen(true);
  }
  const close = (): void => setIsOpen(false);

  useEffect(() =>
    listen(window, {
      keydown(event) {
        // On a keyboard with no Latin letters, the key's place stands for it.
        const isK = /^[\0-~]/.test(event.key) ? /^k$/i.test(event.key) : event.code === "KeyK";
        if (!isK || !(event.ctrlKey || event.metaKey) || event.shiftKey || event.altKey) return;
        if (!event.defaultPrevented) open();
        event.preventDefault();
      },
    }),
  );

  return (
    <>
      <button
        type="button"
        aria-label="Search the reference"
        aria-haspopup="dialog"
        aria-keyshortcuts="Control+K Meta+K"
        title="Search the reference (Ctrl K or ⌘ K)"
        onClick={open}
        className="flex h-8 min-w-8 items-center justify-center gap-2 rounded-md border text-muted-foreground hover:bg-muted xl:px-2.5"
      >
        <svg
          aria-hidden
          viewBox="0 0 16 16"
          className="size-4 fill-none stroke-current stroke-[1.4]"
        >
          <path d="M10.5 10.5 14 14M12 7A5 5 0 1 1 2 7a5 5 0 0 1 10 0Z" strokeLinecap="round" />
        </svg>
        <span className="max-xl:hidden">Search the reference</span>
      </button>
      {loaded && <loaded.default isOpen={isOpen} onClose={close} />}
      <OnLeave callback={close} />
    </>
  );
}

function Unavailable(): ReactNode {
  return (
    <p role="alert" className="text-destructive">
      The search could not load. Reload to retry.
    </p>
  );
}
