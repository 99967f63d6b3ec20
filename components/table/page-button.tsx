import type { ComponentProps, ReactNode } from "react";

const ICONS = {
  first: "m12 4-4 4 4 4M4.5 4v8",
  previous: "m10 4-4 4 4 4",
  next: "m6 4 4 4-4 4",
  last: "m4 4 4 4-4 4m7.5-8v8",
};

const CLASS_NAME = [
  "grid size-8 place-items-center rounded-md outline-ring focus-visible:outline-2 enabled:hover:bg-muted",
  "disabled:opacity-35 aria-disabled:opacity-35",
  // Lightning CSS turns a bare `:dir()` into `:lang()`, but leaves it alone inside `:nth-child()`.
  "[&:nth-child(n_of_:dir(rtl))]:-scale-x-100 not-supports-[selector(:dir(rtl))]:rtl:-scale-x-100",
].join(" ");

export type PageIcon = keyof typeof ICONS;

/** One arrow of a pager. It is mirrored in right-to-left text. */
export function PageButton({
  icon,
  ...props
}: ComponentProps<"button"> & { icon: PageIcon }): ReactNode {
  return (
    <button type="button" {...props} className={CLASS_NAME}>
      <svg aria-hidden viewBox="0 0 16 16" width={16} height={16} fill="none" stroke="currentColor">
        <path d={ICONS[icon]} strokeWidth={1.5} strokeLinecap="round" strokeLinejoin="round" />
      </svg>
    </button>
  );
}
