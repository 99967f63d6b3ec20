import type { PanelProps } from "@/hooks/use-panel";
import type { User } from "@/lib/user";

/** The title and the iframe of a panel that edits this user. */
export function getEditPanelProps(
  user: Pick<User, "id" | "name"> | undefined,
): Pick<PanelProps, "title" | "url"> {
  return user ? { title: `Edit ${user.name}`, url: `/embed/users/${user.id}` } : {};
}
