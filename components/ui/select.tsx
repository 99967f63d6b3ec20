import type { ComponentProps, ReactNode } from "react";
import { cx } from "@/lib/hookboard/cx";

/** A native `<select>`. */
export function Select({ className, ...props }: ComponentProps<"select">): ReactNode {
  return (
    <select
      className={cx(
        "h-8 truncate rounded-md border border-input bg-background px-1.5 text-foreground",
        className,
      )}
      {...props}
    />
  );
}
