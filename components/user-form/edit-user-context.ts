import { createContext, use } from "react";
import type { User } from "@/lib/user";

export type EditedUser = Pick<User, "id" | "name">;

/** Opens the edit panel. It resolves with the saved user, or with undefined if it closes otherwise. */
export type EditUser = (user: EditedUser) => Promise<User | undefined>;

export const EditUserContext = createContext<EditUser | null>(null);

/**
 * Returns the function that edits a user in the shell's panel.
 *
 * @example
 * const editUser = useEditUser();
 * const saved = await editUser(user);
 */
export function useEditUser(): EditUser {
  const editUser = use(EditUserContext);
  if (!editUser) throw new Error("useEditUser must be used inside <EditUserProvider>.");
  return editUser;
}
