import { useState } from "react";
import { useControllableState } from "../use-controllable-state";
import { describeOption, type RadioOption, type SelectionOf, type ValueOf } from "./options";
import { RadioButtons } from "./radio-buttons";

/** `None` is `null` for a group that may have no selection. */
export interface RadioButtonsOptions<Options extends readonly RadioOption[], None = never> {
  /** Values, or `{ value, label, disabled }`. */
  options: Options;
  /** The group's visible name. */
  label?: string;
  /** Where it starts and where a reset returns; null for none. Default: the first enabled option. */
  defaultOption?: NoInfer<ValueOf<Options>> | None;
  /** Pass it to keep the choice in your own state; null for none. */
  value?: NoInfer<ValueOf<Options>> | None;
  /** Called when a choice or a reset changes the value. */
  onChange?: (value: ValueOf<Options> | None) => void;
}

export interface RadioButtonsResult<Options extends readonly RadioOption[], None = never> {
  /** The same module-level component on every render, so its inputs keep focus. */
  RadioButtons: typeof RadioButtons;
  /** Spread it on `RadioButtons`. */
  props: {
    options: readonly RadioOption<ValueOf<Options>>[];
    label?: string;
    selectedOption: SelectionOf<Options> | None;
    onChangeOption: (value: ValueOf<Options>) => void;
    onFormReset: () => void;
  };
  /** One of the current options, in its own type, or null for none. */
  selectedOption: SelectionOf<Options> | None;
  /** Returns to the default. */
  reset: () => void;
}

/**
 * A choice among options, the component that shows it, and the props that join the two.
 *
 * @example
 * const { RadioButtons, props, selectedOption } = useRadioButtons({
 *   label: "Size",
 *   options: ["S", "M", "L"],
 * });
 * <RadioButtons {...props} />
 */
export function useRadioButtons<const Options extends readonly RadioOption[]>(
  options: RadioButtonsOptions<Options>,
): RadioButtonsResult<Options>;
export function useRadioButtons<const Options extends readonly RadioOption[]>(
  options: RadioButtonsOptions<Options, null>,
): RadioButtonsResult<Options, null>;
export function useRadioButtons<const Options extends readonly RadioOption[]>(
  settings: RadioButtonsOptions<Options> | RadioButtonsOptions<Options, null>,
): RadioButtonsResult<Options, null> {
  type Choice = ValueOf<Options> | null | undefined;
  const { label, value, onChange, ...rest } = settings as RadioButtonsOptions<Options, null>;
  const options = rest.options as readonly unknown[] as readonly RadioOption<ValueOf<Options>>[];
  const described = options.map((option) => describeOption(option));
  const [choice, updateChoice] = useControllableState<Choice>(undefined, value);
  // A controlled group that starts with no selection also resets to none.
  const [start] = useState(value === null ? null : undefined);

  // Derived on each render, so options that arrive late or go away never leave a stale selection.
  const isOffered = (each: Choice): boolean =>
    each === null || described.some((option) => option.value === each);
  const first = (described.find(({ disabled }) => !disabled) ?? described[0])?.value;
  const resolve = (wanted: Choice): Choice =>
    [...[wanted, rest.defaultOption, start].filter(isOffered), first][0];

  const choose = (wanted: Choice): void => {
    let previous: Choice;
    updateChoice((last) => {
      previous = resolve(last);
      return wanted;
    });
    const next = resolve(wanted);
    if (next !== undefined && next !== previous) onChange?.(next);
  };

  const selectedOption = resolve(choice) as SelectionOf<Options> | null;
  const reset = (): void => choose(undefined);
  const props = { options, label, selectedOption, onChangeOption: choose, onFormReset: reset };
  return { RadioButtons, props, selectedOption, reset };
}
