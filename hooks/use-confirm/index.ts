export { ConfirmProvider, type ConfirmProviderProps } from "./confirm-provider";
export { useConfirm, type Confirm, type ConfirmOptions } from "./use-confirm";
