import type { ReactNode } from "react";

interface ScreenProps {
  title: string;
  children: ReactNode;
}

/** The card around a screen. Its content adapts to the card's width, and not the window's. */
export function Screen({ title, children }: ScreenProps): ReactNode {
  return (
    <div className="@container w-full rounded-xl border border-border bg-background text-start text-sm text-foreground accent-primary in-[.dark]:scheme-dark">
      <div className="grid grid-cols-1 gap-3 p-3 @md:p-5">
        <h2 className="text-base font-semibold">{title}</h2>
        {children}
      </div>
    </div>
  );
}
