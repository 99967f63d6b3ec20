import { pause } from "@/components/recipes/parts/pause";

/** What a demo's backend can be set to. A demo may add modes of its own. */
export const MODES = { normal: "Normal", slow: "Slow", fail: "Fails", partial: "Fails in part" };

/** Waits or throws, as the mode says. What "partial" means is up to each demo. */
export async function obey(mode: string, failsInPart = false): Promise<void> {
  if (mode === "slow") await pause(2500);
  if (mode === "fail" || (mode === "partial" && failsInPart)) {
    await pause();
    throw new Error("The server is busy. Try again.");
  }
}

/** Returns a function that is true for its first call, and then for every second one. */
export function alternate(): () => boolean {
  let calls = 0;
  return () => calls++ % 2 === 0;
}
