import { listen } from "./listen";

/** Makes the browser ask before a reload or a closed tab. Returns the function that stops it. */
export function askBeforeUnload(): () => void {
  return listen(window, { beforeunload: (event) => event.preventDefault() });
}
