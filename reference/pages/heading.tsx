import type { ReactNode } from "react";
import { Prose } from "./prose";

export interface Heading {
  id: string;
  title: string;
  isSub?: boolean;
}

/** A heading's text, as a link to itself. */
export function HeadingLink({ id, title }: Heading): ReactNode {
  return (
    <a
      href={`#${id}`}
      className="rounded-sm after:ml-2 after:font-normal after:text-muted-foreground after:opacity-0 after:content-['#'_/_''] hover:after:opacity-100 focus-visible:after:opacity-100"
    >
      <Prose text={title} />
    </a>
  );
}

/** Makes an id of a title: "Why not `useMemo`?" gives "why-not-usememo". */
export function toHeading(title: string): Heading {
  return { id: (title.toLowerCase().match(/[a-z\d]+/g) ?? []).join("-"), title, isSub: true };
}
