import { useSyncExternalStore } from "react";

// Called with `?.` because jsdom has none.
const getQuery = (): MediaQueryList | undefined =>
  window.matchMedia?.("(prefers-color-scheme: dark)");

function subscribe(notify: () => void): () => void {
  const observer = new MutationObserver(notify);
  observer.observe(document.documentElement, { attributeFilter: ["data-theme"] });
  const query = getQuery();
  query?.addEventListener("change", notify);
  return () => {
    observer.disconnect();
    query?.removeEventListener("change", notify);
  };
}

function read(): string {
  const { theme } = document.documentElement.dataset;
  if (theme === "light" || theme === "dark") return theme;
  return getQuery()?.matches ? "dark" : "light";
}

/** The page's `color-scheme`, for a frame whose HTML is written here and must match it. */
export function useColorScheme(): string {
  return useSyncExternalStore(subscribe, read, () => "light dark");
}
