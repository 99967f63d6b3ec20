import { useState } from "react";
import { useStableActions } from "../stable-actions";
import { useControllableState } from "../use-controllable-state";
import { getFirstEnabled, hasOption, type RadioOption, type RadioValue } from "./options";

export interface ChoiceOptions<Value extends RadioValue> {
  options: readonly RadioOption<Value>[];
  defaultOption?: Value | null;
  value?: Value | null;
  onChange?(value: Value | null): void;
}

/** Null is no selection. Undefined is no choice yet, and so the default. */
type Choice<Value> = Value | null | undefined;

interface ChoiceResult<Value> {
  selectedOption: Choice<Value>;
  choose: (wanted: Choice<Value>) => void;
  reset: () => void;
}

/** The state behind `useRadioButtons`: one choice that is always among the current options. */
export function useChoice<Value extends RadioValue>({
  options,
  defaultOption,
  value,
  onChange,
}: ChoiceOptions<Value>): ChoiceResult<Value> {
  const [choice, updateChoice] = useControllableState<Choice<Value>>(undefined, value);
  const [startedEmpty] = useState(value === null);

  // The selection is derived, so options that arrive late or go away never leave a stale one.
  function getSelection(wanted: Choice<Value>): Choice<Value> {
    if (wanted === null || hasOption(options, wanted)) return wanted;
    if (defaultOption === null || hasOption(options, defaultOption)) return defaultOption;
    return startedEmpty ? null : getFirstEnabled(options);
  }

  function choose(wanted: Choice<Value>): void {
    // Only the updater knows about an earlier call in the same event. It runs at once.
    let previous: Choice<Value>;
    updateChoice((latest) => {
      previous = getSelection(latest);
      return wanted;
    });
    const next = getSelection(wanted);
    if (next !== undefined && next !== previous) onChange?.(next);
  }

  const actions = useStableActions({ choose, reset: () => choose(undefined) });
  return { selectedOption: getSelection(choice), ...actions };
}
