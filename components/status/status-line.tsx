import { CircleAlert, CircleCheck } from "lucide-react";
import type { ReactNode } from "react";

const ICONS = {
  saved: <CircleCheck className="text-success" />,
  failed: <CircleAlert className="text-destructive" />,
  unsaved: <CircleAlert className="text-primary" />,
  saving: (
    <span className="mt-0.5 size-4 shrink-0 rounded-full border-[1.5px] border-dashed border-muted-foreground" />
  ),
  offline: <CircleAlert className="text-muted-foreground" />,
};

interface StatusLineProps {
  kind: keyof typeof ICONS;
  textId?: string;
  actions?: ReactNode;
  children: string;
}

/** One message of the status area. A failure is an alert, so a screen reader says it at once. */
export function StatusLine({ kind, textId, actions, children }: StatusLineProps): ReactNode {
  const isFailure = kind === "failed";
  return (
    <div className="mx-auto flex max-w-360 flex-wrap items-center justify-end gap-x-2 px-4 py-1.5 sm:px-6">
      <div className="flex min-w-0 flex-1 basis-64 gap-2 py-1.5 [&>svg]:mt-0.5 [&>svg]:size-4 [&>svg]:shrink-0">
        {ICONS[kind]}
        <p
          key={kind}
          ref={reveal}
          id={textId}
          role={isFailure ? "alert" : undefined}
          className={isFailure ? "wrap-anywhere text-destructive" : "wrap-anywhere"}
        >
          {children}
        </p>
      </div>
      {actions}
    </div>
  );
}

/** With many messages the bar scrolls, and the newest has to be in view. */
function reveal(text: HTMLElement | null): void {
  text?.scrollIntoView({ block: "nearest" });
}
