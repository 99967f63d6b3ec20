"use client";

import { useEffect, useEffectEvent, type ReactNode } from "react";
import { usePreference } from "@/components/settings/use-preference";
import { cx } from "@/lib/hookboard/cx";
import { setPreference } from "@/lib/preferences";
import { useLateComponent } from "../pages/use-late-component";

function Unavailable(): ReactNode {
  return (
    <p role="alert" className="text-destructive">
      X-ray could not load. Switch it on again to retry.
    </p>
  );
}

/** Turns X-ray on and off. The overlay's code is fetched the first time it is needed. */
export function XraySwitch(): ReactNode {
  const isOn = usePreference("xray") === "on";
  const [overlay, load] = useLateComponent(() => import("./overlay"), Unavailable);
  const loadOverlay = useEffectEvent(load);
  useEffect(() => {
    if (isOn) loadOverlay();
  }, [isOn]);

  return (
    <>
      <button
        type="button"
        role="switch"
        aria-checked={isOn}
        onClick={() => setPreference("xray", isOn ? "off" : "on")}
        className="flex h-8 items-center gap-2 rounded-md px-2 font-medium whitespace-nowrap hover:bg-muted"
      >
        X-ray
        <span
          className={cx(
            "flex h-4.5 w-8 items-center rounded-full border border-transparent px-px",
            isOn ? "bg-primary" : "bg-input",
          )}
        >
          <span
            className={cx(
              "size-3.5 rounded-full bg-background motion-safe:transition-transform forced-colors:bg-[ButtonText]",
              isOn && "translate-x-3.5",
            )}
          />
        </span>
      </button>
      {isOn && overlay && <overlay.default />}
    </>
  );
}
