import { useState } from "react";
import { useStableCallback } from "@/hooks/use-stable-callback";

interface DemoBackend<Api> {
  api: Api;
  /** Spread it on `DemoFrame`. */
  controls: { mode: string; onModeChange: (mode: string) => void };
}

/** Makes a demo's backend once. Each of its requests reads the mode that is chosen at that moment. */
export function useDemoBackend<Api>(
  createApi: (getMode: () => string) => Api,
  firstMode = "normal",
): DemoBackend<Api> {
  const [mode, onModeChange] = useState(firstMode);
  const getMode = useStableCallback(() => mode);
  const [api] = useState(() => createApi(getMode));
  return { api, controls: { mode, onModeChange } };
}
