// What the status area says. All of it is a pure function of the drafts and their events.
import { AVATAR_DRAFT, PROFILE_DRAFT, type Attempt, type Draft } from "./drafts";
import { isEmpty, FIELDS, type User } from "./user";
import { getFieldErrors, listFields, type UserDraft } from "./user-draft";

type AllDrafts = ReadonlyMap<string, Draft>;

/** The news of a save that succeeded. */
export interface Success {
  key: string;
  text: string;
  /** Whether something of its draft was still unsaved. */
  isPartial: boolean;
}

export type StatusEvent =
  | { type: "changed"; drafts: AllDrafts }
  | { type: "saved"; drafts: AllDrafts; key: string; saved: User }
  | { type: "expired"; success: Success }
  | { type: "reset" };

/** The successes to show after an event. Each goes before it could mislead. */
export function updateSuccesses(successes: Success[], event: StatusEvent): Success[] {
  if (event.type === "reset") return [];
  if (event.type === "expired") return successes.filter((each) => each !== event.success);

  const current = successes.filter((each) => isStillTrue(each, event.drafts.get(each.key)));
  if (event.type === "changed") return current.length === successes.length ? successes : current;

  const { key, saved, drafts } = event;
  const draft = drafts.get(key);
  // The user has saved again meanwhile, and that save's outcome stands for both.
  if (draft?.saving) return current;
  const rest = draft?.value;
  const text = key === AVATAR_DRAFT ? tellAvatarSave(saved, rest) : tellEdit(key, saved, rest);
  return [...current, { key, text, isPartial: rest !== undefined }];
}

function isStillTrue({ isPartial }: Success, draft: Draft | undefined): boolean {
  return isPartial ? draft?.value !== undefined && !draft.saving : draft === undefined;
}

function tellAvatarSave({ avatarUrl }: User, rest: unknown): string {
  if (rest === undefined) return avatarUrl ? "Saved your photo." : "Removed your avatar.";
  const done = avatarUrl ? "Your earlier photo was saved." : "Your avatar was removed.";
  return `${done} Still unsaved: the photo that you chose since.`;
}

function tellEdit(key: string, saved: User, rest: unknown): string {
  const subject = nameRecord(key, saved);
  if (rest === undefined) return `Saved ${subject}.`;
  const labels = listFields((rest as UserDraft).edit).map((field) => FIELDS[field].label);
  return `Not all of your changes to ${subject} were saved. Still unsaved: ${labels.join(", ")}.`;
}

function nameRecord(key: string, user: Attempt["user"] | undefined): string | undefined {
  return key === PROFILE_DRAFT ? "your profile" : user?.name;
}

/** What the status area says of one draft. */
export interface Unfinished {
  key: string;
  kind: "unsaved" | "saving" | "failed";
  text: string;
  /** Whether discarding it would lose anything. */
  hasValue: boolean;
  /** Whose it is. A photo that has not been sent names nobody. */
  user?: Attempt["user"];
}

/** Each failure, and each other draft whose form is not among `shownForms` to speak for itself. */
export function listUnfinished(drafts: AllDrafts, shownForms: readonly string[]): Unfinished[] {
  return [...drafts]
    .map(([key, draft]) => describeDraft(key, draft))
    .filter(({ key, kind }) => kind === "failed" || !shownForms.includes(key));
}

function describeDraft(key: string, draft: Draft): Unfinished {
  const { value, saving, failure } = draft;
  const user = (saving ?? failure)?.user ?? (value as Partial<UserDraft> | undefined)?.user;
  const entry = { key, user, hasValue: value !== undefined };
  const texts =
    key === AVATAR_DRAFT ? listAvatarTexts(draft) : listEditTexts(nameRecord(key, user));

  if (saving) return { ...entry, kind: "saving", text: texts.saving };
  const reason = getReason(draft as Draft<UserDraft>);
  if (!reason) return { ...entry, kind: "unsaved", text: texts.unsaved };
  const outcome = failure?.error.mayHaveWorked ? texts.unknown : texts.failed;
  return { ...entry, kind: "failed", text: `${outcome} ${reason}` };
}

/** Why the last save failed. A refusal of fields is over once the user has seen it and changed them all. */
function getReason(draft: Draft<UserDraft>): string | undefined {
  const { error, left } = draft.failure ?? {};
  if (!error || isEmpty(error.fieldErrors) || draft.value === left) return error?.message;
  return Object.values(getFieldErrors(draft)).join(" ");
}

type Texts = Record<"unsaved" | "saving" | "failed" | "unknown", string>;

function listEditTexts(subject: string | undefined): Texts {
  return {
    unsaved: `You have unsaved changes to ${subject}.`,
    saving: `Saving your changes to ${subject}…`,
    failed: `Your changes to ${subject} were not saved.`,
    unknown: `Saving your changes to ${subject} may have worked, but the answer was lost.`,
  };
}

/** A save with no photo removes the avatar. */
function listAvatarTexts({ saving, failure }: Draft): Texts {
  const isRemoval = (saving ?? failure)?.sent === undefined;
  const action = isRemoval ? "Removing your avatar" : "Saving your photo";
  return {
    unsaved: "You have an unsaved photo for your avatar.",
    saving: `${action}…`,
    failed: isRemoval ? "Your avatar was not removed." : "Your photo was not saved.",
    unknown: `${action} may have worked, but the answer was lost.`,
  };
}
