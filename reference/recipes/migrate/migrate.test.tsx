import { render, screen } from "@testing-library/react";
import userEvent from "@testing-library/user-event";
import { expect, it } from "vitest";
import { WAYS_OUT } from "./content";

const versions = import.meta.glob("./{example,same-callers,element,with-props}.tsx", {
  eager: true,
});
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
