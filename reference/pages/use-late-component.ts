import { useState, type ComponentType } from "react";

export type Importer<Props> = () => Promise<{ default: ComponentType<Props> }>;

/**
 * A component whose code the first paint does not need. Call `load` when the pointer or focus
 * comes near. If the code cannot be fetched, `Unavailable` stands in until the next try.
 */
export function useLateComponent<Props>(
  importComponent: Importer<Props>,
  Unavailable: ComponentType<Props>,
): [loaded: Awaited<ReturnType<Importer<Props>>> | null, load: () => void] {
  const [loaded, setLoaded] = useState<{ default: ComponentType<Props> } | null>(null);
  const load = (): void =>
    void importComponent().then(setLoaded, () => setLoaded({ default: Unavailable }));
  return [loaded, load];
}
