import { expect, it } from "vitest";
import { countDepartments } from "./count-departments";

const users = ["B", "", "B", "__proto__", "A", "B"].map((department) => ({ department }));

it("counts everyone, largest first, whatever a department is called", () => {
  expect(countDepartments(users, 9)).toEqual([
    ["B", 3, ["B"]],
    ["__proto__", 1, ["__proto__"]],
    ["A", 1, ["A"]],
    ["No department", 1, [""]],
  ]);
});

it("folds the smallest into one last row", () => {
  expect(countDepartments(users, 2)).toEqual([
    ["B", 3, ["B"]],
    ["3 others", 3, ["__proto__", "A", ""]],
  ]);
});
