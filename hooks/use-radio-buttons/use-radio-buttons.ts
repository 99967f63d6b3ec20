import { useControllableState } from "../use-controllable-state";
import { describeOption, type RadioOption, type SelectionOf, type ValueOf } from "./options";
import { RadioButtons } from "./radio-buttons";

export interface RadioButtonsOptions<Options extends readonly RadioOption[]> {
  options: Options;
  /** The group's visible name. */
  label?: string;
  /** Where it starts, and where `reset` returns. Default: the first option. */
  defaultOption?: NoInfer<ValueOf<Options>>;
  /** Pass it to keep the choice in your own state. */
  value?: NoInfer<ValueOf<Options>>;
  onChange?: (value: ValueOf<Options>) => void;
}

export interface RadioButtonsResult<Options extends readonly RadioOption[]> {
  /** The same module-level component on every render, so its inputs keep focus. */
  RadioButtons: typeof RadioButtons;
  props: {
    options: readonly RadioOption<ValueOf<Options>>[];
    label?: string;
    selectedOption: SelectionOf<Options>;
    onChangeOption: (value: ValueOf<Options>) => void;
  };
  /** Always one of the current options, in its own type. */
  selectedOption: SelectionOf<Options>;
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
export function useRadioButtons<const Options extends readonly RadioOption[]>({
  options: given,
  label,
  defaultOption,
  value,
  onChange,
}: RadioButtonsOptions<Options>): RadioButtonsResult<Options> {
  type Choice = ValueOf<Options> | undefined;
  const options = given as readonly unknown[] as readonly RadioOption<ValueOf<Options>>[];
  const values = options.map((option) => describeOption(option).value);
  const [choice, updateChoice] = useControllableState<Choice>(undefined, value);

  // Derived on each render, so options that arrive late or go away never leave a stale selection.
  const resolve = (wanted: Choice): Choice =>
    [wanted, defaultOption].find((each) => each !== undefined && values.includes(each)) ??
    values[0];

  const choose = (wanted: Choice): void => {
    let previous: Choice;
    updateChoice((last) => {
      previous = resolve(last);
      return wanted;
    });
    const next = resolve(wanted);
    if (next !== undefined && next !== previous) onChange?.(next);
  };

  const selectedOption = resolve(choice) as SelectionOf<Options>;
  return {
    RadioButtons,
    props: { options, label, selectedOption, onChangeOption: choose },
    selectedOption,
    reset: () => choose(undefined),
  };
}
