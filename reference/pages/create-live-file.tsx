import { lazy, type ComponentType, type ReactNode } from "react";
import { ResetOnLeave } from "./reset-on-leave";

export interface ExampleModule {
  default: ComponentType;
}

interface LiveFileProps {
  path: string;
  /** Whether it keeps its state while Next.js hides the page, as a screen does in an app. */
  isKept?: boolean;
}

/**
 * Makes a component that runs one of these files: the same file whose source the page shows. Each
 * is a lazy chunk, and each kind of page has its own list, so a page downloads only what it needs.
 */
export function createLiveFile(
  files: Record<string, () => Promise<ExampleModule>>,
): ComponentType<LiveFileProps> {
  const examples = new Map(
    Object.entries(files).map(([path, load]) => [path.slice(1), { Example: lazy(load) }]),
  );
  return function LiveFile({ path, isKept }: LiveFileProps): ReactNode {
    const { Example } = examples.get(path)!;
    if (isKept) return <Example />;
    return (
      <ResetOnLeave>
        <Example />
      </ResetOnLeave>
    );
  };
}
