import { useSyncExternalStore } from "react";

function subscribe(notify: () => void): () => void {
  const observer = new MutationObserver(notify);
  observer.observe(document.documentElement, { attributeFilter: ["data-theme"] });
  return () => observer.disconnect();
}

/** The page's `color-scheme`, for a frame whose HTML is written here and must match it. */
export function useColorScheme(): string {
  const read = (): string =>
    /light|dark/.exec(document.documentElement.dataset.theme ?? "")?.[0] ?? "light dark";
  return useSyncExternalStore(subscribe, read, () => "light dark");
}
