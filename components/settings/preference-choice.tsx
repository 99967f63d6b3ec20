"use client";

import type { ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import { useProbe } from "@/components/xray/probe";
import { useRadioButtons } from "@/hooks/use-radio-buttons";
import { capitalize, toOptions } from "@/lib/capitalize";
import { useIsHydrated } from "@/lib/hookboard/browser-state";
import { CHOICES, setPreference } from "@/lib/preferences";
import { usePreference } from "./use-preference";

/** The theme or the density, as radio buttons that apply at once. */
export function PreferenceChoice({ name }: { name: "theme" | "density" }): ReactNode {
  useProbe(name);
  const title = capitalize(name);
  const preference = usePreference(name);
  const isHydrated = useIsHydrated();
  const { RadioButtons, props, reset } = useRadioButtons({
    options: toOptions(CHOICES[name]),
    defaultOption: CHOICES[name][0],
    // The server cannot know what this browser has stored, so its HTML has nothing checked.
    value: isHydrated ? preference : null,
    onChange: (value) => value && setPreference(name, value),
  });

  return (
    <Card title={title} widget={name}>
      <RadioButtons {...props} aria-label={title} />
      <Button
        variant="ghost"
        className="absolute top-[calc(var(--card-padding)-0.375rem)] right-[calc(var(--card-padding)-0.5rem)]"
        aria-label={`Reset ${name}`}
        onClick={reset}
      >
        Reset
      </Button>
    </Card>
  );
}
