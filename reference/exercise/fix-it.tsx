"use client";

import { useState, type ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { useEarlyClick } from "../pages/use-early-click";
import { useLateComponent, type Importer } from "../pages/use-late-component";
import type { ExerciseProps } from "./exercise";
import { SolvedMark } from "./solved-mark";

const importExercise: Importer<ExerciseProps> = () => import("./exercise");

/** The button that opens a trap's exercise. The editor, the compiler and the frame load on its click. */
export function FixIt(props: ExerciseProps): ReactNode {
  const [isOpen, setIsOpen] = useState(false);
  const [loaded, load] = useLateComponent(importExercise, Unavailable);
  const earlyClickProps = useEarlyClick(() => {
    load();
    setIsOpen(!isOpen);
  });
  return (
    <>
      <div className="flex items-center gap-3">
        <Button
          variant={isOpen ? "outline" : "primary"}
          aria-expanded={isOpen}
          {...earlyClickProps}
        >
          Fix it yourself
        </Button>
        <SolvedMark trapIds={[props.trapId]} />
        {isOpen && !loaded && <span className="text-muted-foreground">Loading the editor…</span>}
      </div>
      {isOpen && loaded && <loaded.default {...props} />}
    </>
  );
}

function Unavailable(): ReactNode {
  return (
    <p role="alert" className="text-destructive">
      The editor could not load. Check your connection, and open it again or reload the page.
    </p>
  );
}
