import type { ComponentProps, MouseEvent, ReactNode } from "react";
import { twMerge } from "tailwind-merge";

interface ButtonProps extends ComponentProps<"button"> {
  isPrimary?: boolean;
  /** Switches it off. Unlike `disabled`, this lets it keep focus. */
  isOff?: boolean;
  /** For a button whose place another one takes. A double-click then counts once. */
  isSingleClick?: boolean;
}

/** The button of every recipe. To use your own, render it from here. */
export function Button({
  isPrimary,
  isOff,
  isSingleClick,
  className,
  onClick,
  ...props
}: ButtonProps): ReactNode {
  function handleClick(event: MouseEvent<HTMLButtonElement>): void {
    if (isOff || (isSingleClick && event.detail > 1)) event.preventDefault();
    else onClick?.(event);
  }
  return (
    <button
      type="button"
      aria-disabled={isOff || undefined}
      onClick={handleClick}
      className={twMerge(
        "h-8 shrink-0 cursor-pointer rounded-md border px-3 text-sm font-medium whitespace-nowrap",
        "outline-offset-2 outline-ring focus-visible:outline-2 aria-disabled:cursor-default aria-disabled:opacity-50",
        isPrimary
          ? "border-primary bg-primary text-primary-foreground hover:bg-primary/90"
          : "border-border bg-background text-foreground hover:bg-muted",
        className,
      )}
      {...props}
    />
  );
}
