import { expect, it } from "vitest";
import {
  afterSave,
  findConflicts,
  keepOwnText,
  spellDepartment,
  withoutUnchanged,
  withText,
} from "./user-draft";

const user = { id: "user-1", name: "Ana", jobTitle: "Cook", bio: null, department: "ops" };
const typed = withText(undefined, user, "jobTitle", "Chef");

it("has nothing unsaved once the text is the saved text, however it got there", () => {
  expect(withoutUnchanged(withText(typed, user, "jobTitle", "Cook"), user)).toBeUndefined();
  expect(withoutUnchanged(typed, { ...user, jobTitle: "Chef" })).toBeUndefined();
  expect(withoutUnchanged(withText(undefined, user, "bio", ""), user)).toBeUndefined();
  expect(withoutUnchanged(typed, user)).toBe(typed);
});

it("finds a field that was saved elsewhere, until the user chooses", () => {
  const newer = { ...user, jobTitle: "Baker", bio: "New" };
  expect(findConflicts(typed, user)).toEqual([]);
  expect(findConflicts(typed, newer)).toEqual(["jobTitle"]);
  expect(findConflicts(withText(typed, newer, "jobTitle", "Chefs"), newer)).toEqual(["jobTitle"]);
  expect(findConflicts(withText(typed, newer, "bio", "Mine"), newer)).toEqual(["jobTitle"]);
  expect(findConflicts(keepOwnText(typed, newer, "jobTitle"), newer)).toEqual([]);
});

it("starts again from the saved text in a field that was given up", () => {
  const newer = { ...user, jobTitle: "Baker" };
  const both = withText(withText(typed, newer, "bio", "Mine"), newer, "jobTitle", "Baker");
  const again = withText(withoutUnchanged(both, newer), newer, "jobTitle", "Head baker");
  expect(findConflicts(again, newer)).toEqual([]);
});

it("keeps what was typed during a save, and does not call that a conflict", () => {
  const saved = { ...user, jobTitle: "Chef" };
  expect(afterSave(typed, typed.edit, saved)).toBeUndefined();
  const rest = afterSave(withText(typed, user, "jobTitle", "Cook"), typed.edit, saved);
  expect([rest.edit, findConflicts(rest, saved)]).toEqual([{ jobTitle: "Cook" }, []]);
});

it.each([
  ["sales", "Sales"],
  [" SALES ", "Sales"],
  ["human  resources", "Human Resources"],
  ["ΠΩΛΉΣΕΙΣ", "Πωλήσεις"],
  ["Salés", "Salés"],
  ["Ops", "Ops"],
])("spells the department %j as %j", (text, expected) => {
  const counts = { sales: 1, Sales: 39, "Human Resources": 2, Πωλήσεις: 2, ops: 1 };
  const departments = Object.entries(counts).map(([name, count]) => ({ name, count }));
  expect(spellDepartment(text, user, departments)).toBe(expected);
});
