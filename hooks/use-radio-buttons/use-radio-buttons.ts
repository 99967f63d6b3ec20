import type { RadioOption, RadioValue, SelectionOf, ValueOf } from "./options";
import { RadioButtons } from "./radio-buttons";
import { useChoice, type ChoiceOptions } from "./use-choice";

/** `None` is `null` for a group that may have no selection. */
export interface RadioButtonsOptions<Options extends readonly RadioOption[], None = never> {
  /** Values, or `{ value, label, disabled }`. */
  options: Options;
  /** The group's visible name. */
  label?: string;
  /** The initial value, which a reset returns to. Pass null for no selection. Default: the first enabled option. */
  defaultOption?: NoInfer<ValueOf<Options>> | None;
  /** Makes the group controlled. Pass null for no selection. */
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
  /** The selected value, with the type that it has in `options`. It is null for no selection. */
  selectedOption: SelectionOf<Options> | None;
  /** Returns to the default. */
  reset: () => void;
}

/**
 * Returns the state of a radio group, the component that renders it, and the props that connect
 * the two.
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
export function useRadioButtons(
  settings: ChoiceOptions<RadioValue> & { label?: string },
): RadioButtonsResult<readonly RadioOption[], null> {
  const { selectedOption, choose, reset } = useChoice(settings);
  const { options, label } = settings;

  // `RadioButtons` is declared once, in its own module. Everything that changes is in `props`.
  const props = { options, label, selectedOption, onChangeOption: choose, onFormReset: reset };
  return { RadioButtons, props, selectedOption, reset };
}
