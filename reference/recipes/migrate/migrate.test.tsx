import { render, renderHook, screen } from "@testing-library/react";
import userEvent from "@testing-library/user-event";
import { useEffect, useState } from "react";
import { expect, it } from "vitest";
import { WAYS_OUT } from "./content";
import { expectFreshForm } from "./fresh/expect-fresh-form";
import { useOpenings } from "./fresh/use-openings";

const versions = import.meta.glob("./{example,same-callers,element,with-props}.tsx", {
  eager: true,
});
const forms = import.meta.glob("./fresh/*.tsx", { eager: true });
const sources = import.meta.glob("./{example,same-callers}.tsx", { query: "?raw", eager: true });
const button = (name) => screen.getByRole("button", { name });

async function typeInBoth(id) {
  const Settings = versions[`./${id}.tsx`].default;
  render(<Settings />);
  for (const opener of [/^Rename/, /^Invite/]) {
    await userEvent.click(button(opener));
    await userEvent.type(screen.getByRole("textbox"), "xyz");
    await userEvent.click(button("Save"));
  }
  return screen.getAllByRole("button").map(({ textContent }) => textContent);
}

it("loses every key but the first before the migration", async () => {
  expect(await typeInBoth("example")).toEqual(["Rename Apollox", "Invited x"]);
});

it.each(WAYS_OUT)("keeps every key after: $title", async ({ id }) => {
  expect(await typeInBoth(id)).toEqual(["Rename Apolloxyz", "Invited xyz"]);
});

it("leaves the callers as they are where it says so", () => {
  const [before, after] = Object.values(sources).map(
    (file) => file.default.split("// The callers")[1],
  );
  expect([after, after.includes("useModal(")]).toEqual([before, true]);
});

it.each(Object.keys(versions))("%s forgets canceled text", async (path) => {
  const Settings = versions[path].default;
  render(<Settings />);
  await userEvent.click(button("Rename Apollo"));
  await userEvent.type(screen.getByRole("textbox"), "x");
  await userEvent.click(button("Cancel"));
  await userEvent.click(button("Rename Apollo"));
  expect(screen.getByRole("textbox")).toHaveValue("Apollo");
});

it("has a test that catches the form that saves to the wrong record", async () => {
  const Team = forms["./fresh/stale.tsx"].default;
  render(<Team />);
  await expect(expectFreshForm()).rejects.toThrow(/Bo: Engineer typed/);
});

it.each(WAYS_OUT)("starts that form fresh after: $title", async ({ id }) => {
  const Team = forms[`./fresh/${id}.tsx`].default;
  render(<Team />);
  await expectFreshForm();
});

it.each(WAYS_OUT)(
  "starts fresh for another record while it is open, after: $title",
  async ({ id }) => {
    const Team = forms[`./fresh/${id}.tsx`].default;
    render(<Team />);
    await userEvent.click(button("Edit Ana"));
    await userEvent.click(button("Edit Bo"));
    expect(screen.getByRole("textbox")).toHaveValue("Designer");
  },
);

it("keeps a native dialog open, and starts its form fresh", async () => {
  const Team = forms["./fresh/native.tsx"].default;
  render(<Team />);
  // jsdom has neither method.
  const dialog = document.querySelector("dialog");
  dialog.showModal = () => {
    dialog.open = true;
    dialog.querySelector("input").focus();
  };
  dialog.close = () => {
    dialog.open = false;
    dialog.dispatchEvent(new Event("close"));
  };
  await expectFreshForm();
  await userEvent.click(button("Edit Ana"));
  expect(screen.getByRole("textbox")).toHaveFocus();
  await userEvent.keyboard(" typed");
  for (const name of ["Cancel", "Edit Ana"]) await userEvent.click(button(name));
  expect(screen.getByRole("textbox")).toHaveValue("Engineer");
});

it("counts one opening for a caller that opens from an effect on every render", () => {
  const { result, rerender } = renderHook(() => {
    const [isOpen, setIsOpen] = useState(false);
    const open = () => setIsOpen(true);
    useEffect(() => open());
    return useOpenings(isOpen);
  });
  rerender();
  expect(result.current).toBe(1);
});
