import { useMutation, useQueryClient } from "@tanstack/react-query";
import { useRef, useState } from "react";
import { api } from "../lib/api/client";
import { DEFAULT_DEMO, type DemoSettings } from "../lib/api/types";
import { publishChange } from "../lib/api/changes";
import { useDemoSettings } from "./use-demo-settings";

export interface DemoResult {
  /** Includes a change that is still on its way. */
  settings: DemoSettings;
  change: (change: Partial<DemoSettings>) => void;
  /** Resets the settings and discards all edits. */
  reset: () => void;
  /** The same, as a promise that rejects if the reset fails. */
  resetAsync: () => Promise<void>;
  status: "idle" | "pending" | "success" | "error";
  error: Error | null;
}

/** The demo controls: how the fake API behaves for this visitor. */
export function useDemo(): DemoResult {
  const client = useQueryClient();
  const saved = useDemoSettings();
  const { mutateAsync, status, error } = useMutation({
    mutationFn: (change: Partial<DemoSettings> | null) =>
      change ? api<DemoSettings>("/demo", "PUT", change) : api<DemoSettings>("/demo", "DELETE"),
    networkMode: "always",
    // One at a time: arrow keys make changes faster than they are answered.
    scope: { id: "demo" },
    onSuccess: (demo, change) => publishChange(client, { demo, isReset: change === null }),
  });

  const [unsaved, setUnsaved] = useState<Partial<DemoSettings>>({});
  const latestCall = useRef(0);
  async function send(change: Partial<DemoSettings> | null): Promise<void> {
    setUnsaved((earlier) => ({ ...earlier, ...(change ?? DEFAULT_DEMO) }));
    const call = ++latestCall.current;
    // Not `mutate`, whose callbacks are skipped while a router hides the page.
    await mutateAsync(change).finally(() => {
      if (call === latestCall.current) setUnsaved({});
    });
  }
  // `error` reports the failure.
  const sendQuietly = (change: Partial<DemoSettings> | null): void => {
    send(change).catch(() => {});
  };

  return {
    settings: { ...saved, ...unsaved },
    change: sendQuietly,
    reset: () => sendQuietly(null),
    resetAsync: () => send(null),
    status,
    error,
  };
}
