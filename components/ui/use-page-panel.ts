import { usePanel, type PanelOptions, type PanelResult } from "@/hooks/use-panel";
import { useOnLeave } from "./use-on-leave";

/** `usePanel`, for a panel that closes when the user leaves. Next.js would show it again after Back. */
export function usePagePanel<Data>(options?: PanelOptions): PanelResult<Data> {
  const panel = usePanel<Data>(options);
  useOnLeave(panel.closePanel);
  return panel;
}
