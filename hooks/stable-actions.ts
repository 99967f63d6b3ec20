import { useState } from "react";
import { useStableCallback } from "./use-stable-callback";

type Action = (...args: never[]) => unknown;

/**
 * Gives each function of an object one identity, so that a caller's effect can list it. Each runs
 * its version from the last committed render. The object must always have the same keys.
 */
export function useStableActions<Actions extends Record<keyof Actions, Action>>(
  actions: Actions,
): Actions {
  const run = useStableCallback((name: keyof Actions, args: never[]) => actions[name](...args));
  const [stable] = useState(() => {
    const names = Object.keys(actions) as (keyof Actions)[];
    return Object.fromEntries(names.map((name) => [name, (...args: never[]) => run(name, args)]));
  });
  return stable as Actions;
}
