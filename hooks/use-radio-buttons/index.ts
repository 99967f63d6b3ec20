export type { RadioOption, RadioValue } from "./options";
export { RadioButtons, type RadioButtonsProps } from "./radio-buttons";
export {
  useRadioButtons,
  type RadioButtonsOptions,
  type RadioButtonsResult,
} from "./use-radio-buttons";
