import type { Member } from "../hooks/types";
import type { Prose } from "../patterns/types";
import type { Heading } from "./heading";

/** One piece of a page. A plain string is a paragraph. */
export type Block =
  | Prose
  /** A small title that the contents leave out. */
  | { label: string }
  | { list: Prose[] }
  | { links: { title: string; url: string; note?: Prose }[] }
  | { members: Member[] }
  | { code: string; language: string }
  | { file: string }
  /** The lines in which two files differ. */
  | { wrong: string; right: string }
  /** The commands that install these items, in each kind of project. */
  | { install: string[]; hasTests?: boolean }
  /** The one command for an item that any project installs alike. */
  | { command: string };

/**
 * A heading, and what is under it. A page's contents list, its Markdown and its search entries are
 * all made from one list of these.
 */
export interface Topic extends Heading {
  blocks: Block[];
  /** Words that people search for it by. */
  keywords?: string[];
}

/** The prose under a heading, for the search. Code is left out, and members have entries of their own. */
export function toText({ blocks }: Topic): string {
  const texts = blocks.flatMap((block) => {
    if (typeof block === "string") return block;
    if ("label" in block) return `${block.label}.`;
    if ("list" in block) return block.list;
    if (!("links" in block)) return [];
    return block.links.map(({ title, note }) => (note ? `${title}: ${note}` : `${title}.`));
  });
  return texts.join(" ");
}
