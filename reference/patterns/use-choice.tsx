import type { ReactNode } from "react";
import { useRadioButtons } from "@/hooks/use-radio-buttons";

/** One of a demo's options: its value, and the radio buttons that set it. */
export function useChoice<const Value>(
  label: string,
  values: readonly [Value, ...Value[]],
): [value: Value, control: ReactNode] {
  const options = values.map((value, index) => ({ value: index, label: String(value) }));
  const { RadioButtons, props, selectedOption = 0 } = useRadioButtons({ label, options });
  return [values[selectedOption]!, <RadioButtons key={label} {...props} />];
}
