import type { Department } from "./api/types";
import type { Draft } from "./drafts";
import { changedFields, isEmpty, type Field, type User, type UserEdit } from "./user";

/** What has been typed into a user form. */
export interface UserDraft {
  /** Whose it is, for the status area, which leads back to it. */
  user: Pick<User, "id" | "name">;
  /** Only the fields that were typed in, so that a save leaves the others alone. */
  edit: UserEdit;
  /** The saved text that each of those fields started from. */
  base: UserEdit;
}

export const listFields = (edit: UserEdit): Field[] => Object.keys(edit) as Field[];

/** A field's saved value, as its input shows it. */
export function getSavedText(user: User, field: Field): string {
  return user[field] ?? "";
}

/** The draft after typing in a field. */
export function withText(
  draft: UserDraft | undefined,
  user: User,
  field: Field,
  text: string,
): UserDraft {
  const started = draft && field in draft.edit ? draft.base[field] : getSavedText(user, field);
  return {
    user: { id: user.id, name: user.name },
    edit: { ...draft?.edit, [field]: text },
    base: { ...draft?.base, [field]: started },
  };
}

/** The draft without the fields that match the saved user, or undefined if that leaves none. */
export function withoutUnchanged(draft: UserDraft | undefined, user: User): UserDraft | undefined {
  if (!draft) return undefined;
  const edit = changedFields(user, draft.edit);
  if (isEmpty(edit)) return undefined;
  return listFields(edit).length === listFields(draft.edit).length ? draft : { ...draft, edit };
}

/** The typed fields that were saved with another value elsewhere, after the typing began. */
export function findConflicts(draft: UserDraft | undefined, user: User): Field[] {
  if (!draft) return [];
  const changed = listFields(changedFields(user, draft.edit));
  return changed.filter((field) => draft.base[field] !== getSavedText(user, field));
}

/** The draft after the user has chosen their own text over the newer saved one. */
export function keepOwnText(draft: UserDraft, user: User, field: Field): UserDraft {
  return { ...draft, base: { ...draft.base, [field]: getSavedText(user, field) } };
}

/** What is still unsaved after `sent` was saved: conflicts, and anything typed in the meantime. */
export function afterSave(
  draft: UserDraft | undefined,
  sent: UserEdit,
  saved: User,
): UserDraft | undefined {
  if (!draft) return undefined;
  const rest = { ...draft, edit: { ...draft.edit }, base: { ...draft.base } };
  for (const field of listFields(sent)) {
    if (rest.edit[field] === sent[field]) delete rest.edit[field];
    rest.base[field] = getSavedText(saved, field);
  }
  return withoutUnchanged(rest, saved);
}

/** The existing spelling of a typed department, so that "sales" does not start a second Sales. */
export function spellDepartment(typed: string, user: User, departments: Department[]): string {
  const simplify = (name: string): string => name.trim().replace(/\s+/g, " ");
  const isSame = (name: string): boolean =>
    simplify(name).localeCompare(simplify(typed), "en", { sensitivity: "accent" }) === 0;
  // The only member of a department may correct its spelling.
  const others = departments.filter(({ name, count }) => name !== user.department || count > 1);
  const [largest] = others.filter(({ name }) => isSame(name)).sort((a, b) => b.count - a.count);
  return largest?.name ?? typed;
}

/** The API's message for each field that it refused, until the user changes that field. */
export function getFieldErrors({ value, failure }: Draft<UserDraft>): UserEdit {
  const refused = listFields(failure?.error.fieldErrors ?? {});
  const unchanged = refused.filter((field) => value?.edit[field] === failure?.sent?.edit[field]);
  return Object.fromEntries(unchanged.map((field) => [field, failure?.error.fieldErrors[field]]));
}
