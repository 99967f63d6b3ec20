import fc from "fast-check";
import { createElement } from "react";
import { renderToString } from "react-dom/server";
import { expect, it } from "vitest";
import { useTable } from "@/hooks/use-table";
import { SORT_KEYS, tallyDepartments, USER_SEARCH } from "@/lib/user-table";
import { newVisitor } from "@/test/visitor";

function runHook(users, state) {
  const results = [];
  function Probe() {
    results.push(useTable(users, { ...USER_SEARCH, state }));
  }
  renderToString(createElement(Probe));
  return results.at(-1).showingItems;
}

it("answers as useTable would on the same rows, the visitor's edits included", async () => {
  const text = fc.constantFrom("Zzz", "adam", "Émile", "42", "$1,200", "山田", "Sales", "Alice");
  const blankable = fc.oneof(text, fc.constant(""));
  const edit = fc.record(
    { firstName: text, department: blankable, jobTitle: blankable, email: fc.constant("a@b.co") },
    { requiredKeys: [], noNullPrototype: true },
  );
  const view = fc.record({
    q: fc.constantFrom("", "", "a", "silva ANA", "zzz", "oct 2018", "é", "("),
    sort: fc.option(fc.constantFrom(...SORT_KEYS)),
    dir: fc.constantFrom("asc", "desc"),
    department: fc.subarray(["Sales", "Design", "", "Zzz"], { maxLength: 3 }),
    offset: fc.constantFrom(0, 0, 7, 300),
  });
  const edits = fc.array(fc.tuple(fc.integer({ min: 1, max: 250 }), edit), { maxLength: 8 });

  await fc.assert(
    fc.asyncProperty(edits, view, async (edits, { q, sort, dir, department, offset }) => {
      const { call } = newVisitor();
      for (const [number, edit] of edits) await call("PATCH", `/users/user-${number}`, edit);
      const { items: users } = (await call("GET", "/users")).body;
      const state = {
        filterText: q,
        sortKey: sort,
        sortDir: dir,
        filters: { department },
        page: 1,
      };
      const rows = runHook(users, state);

      const query = new URLSearchParams({ q, dir, offset, ...(sort && { sort }) });
      for (const name of department) query.append("department", name);
      const { body } = await call("GET", `/users?${query}`);
      expect(body).toEqual({ items: rows.slice(offset), total: rows.length });

      const { items: departments } = (await call("GET", "/departments")).body;
      expect(new Map(departments.map(Object.values))).toEqual(tallyDepartments(users));
    }),
  );
});

it("finds a start date as the table shows it", async () => {
  const { body } = await newVisitor().call("GET", "/users?q=Apr 8, 2019");
  expect(body.items.map(({ name }) => name)).toContain("Alice Smith");
});

it.each(["sort=nope", "sort=__proto__", "sort=", "dir=up", `q=${"x".repeat(201)}`])(
  "names the parameter at fault in %s",
  async (query) => {
    const { status, body } = await newVisitor().call("GET", `/users?${query}`);
    expect([status, Object.keys(body.errors)]).toEqual([400, [query.split("=")[0]]]);
  },
);

it.each(["de Vries, Jürgen", "jurgen de vries", "Vries,"])("finds a user by %s", async (q) => {
  const { call } = newVisitor();
  await call("PATCH", "/users/user-7", { firstName: "Jürgen", lastName: "de Vries" });
  const { body } = await call("GET", `/users?${new URLSearchParams({ q })}`);
  expect(body.items.map(({ id }) => id)).toContain("user-7");
});
