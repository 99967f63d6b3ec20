import { fireEvent, render, screen, waitFor } from "@testing-library/react";
import userEvent from "@testing-library/user-event";
import { expect, it } from "vitest";

const examples = import.meta.glob("./examples/*.tsx", { eager: true, import: "default" });

/** Clicks these buttons in turn. */
const click =
  (...names) =>
  async () => {
    for (const name of names) await userEvent.click(screen.getByRole("button", { name }));
  };
const type = (text) => () => userEvent.type(document.querySelector("input"), text);

/** Presses Tab more often than the example has controls. Focus must never leave its section. */
async function tabAround() {
  for (let press = 0; press < 4; press++) {
    await waitFor(() =>
      expect(screen.getByRole("region")).toContainElement(document.activeElement),
    );
    await userEvent.tab();
  }
}

const chooseEmptyImage = () =>
  userEvent.upload(document.querySelector("input"), new File([], "a.png", { type: "image/png" }));

/** For each example: what a user does, and what the page then says. */
const JOURNEYS = {
  "prepare-image": [chooseEmptyImage, /is empty/],
  table: [type("zur"), "1–1 of 1"],
  "use-auto-paging": [click("Next"), "Easy returns"],
  "use-bulk-selection": [
    () => click(/^Select all/)().then(() => userEvent.click(screen.getByText("Inbox 2"))),
    "499 selected: exclude [Inbox 2]",
  ],
  "use-confirm": [click(/^Delete an/, "Delete"), /1 so far/],
  "use-confirm-state": [click(/^Publish/, "Yes"), /1 so far/],
  "use-controllable-state": [click(...Array(4).fill(/^At most/)), "At most 3: 3"],
  "use-cursor-table": [() => screen.findByText("Page 1").then(click("Next")), /^Order 4/],
  "use-filtered-items": [type("soren"), "Søren Holm"],
  "use-focus-element": [() => click("Add a note")().then(tabAround), "Done"],
  "use-hover": [() => userEvent.hover(screen.getByText(/mouse/)), "Hello!"],
  "use-image-file": [chooseEmptyImage, /is empty/],
  "use-interval": [click("Start"), "1 seconds"],
  "use-paging": [click("Next"), "Step 2 of 3: Address"],
  "use-panel": [click("Show the order"), "Two coffees and a bagel."],
  "use-panel-state": [() => click(/^Rename/)().then(type("x{Enter}")), "Rename report.pdfx"],
  "use-query-renderer": [click("Next post", "Next post"), "Not found."],
  "use-radio-buttons": [() => userEvent.click(screen.getByText("A whole table")), "Total: $150"],
  "use-search-input": [type("tea"), "Searching for “tea”"],
  "use-selection": [() => userEvent.click(screen.getByText("All")), "3 selected"],
  "use-server-table": [() => screen.findByText("1–3 of 30").then(click("Next")), "4–6 of 30"],
  "use-sorting": [click("Sort by price"), /^Attic: \$80/],
  "use-stable-callback": [
    () => click(/^Count/)().then(() => fireEvent.resize(window)),
    /at count 1/,
  ],
  "use-stable-component": [type("Ana"), "Hello, Ana."],
  "use-table": [click("Sort by name"), "Århus, Kraków, Lisbon"],
};

it.each(Object.keys(examples))("%s works", async (path) => {
  const Example = examples[path];
  const [act, text] = JOURNEYS[/([\w-]+)\.tsx$/.exec(path)[1]];
  render(<Example />);
  await act();
  expect(await screen.findByText(text)).toBeVisible();
});

it("sorts N/A last and dates by time in the sorting example", async () => {
  const Rooms = examples["./examples/use-sorting.tsx"];
  render(<Rooms />);
  const names = () => screen.getAllByRole("listitem").map((row) => row.textContent.split(":")[0]);
  await click("Sort by price", "Sort by price")();
  expect(names()).toEqual(["Room 2", "Room 10", "Attic", "Cellar"]);
  await click("Sort by date")();
  expect(names()).toEqual(["Cellar", "Room 10", "Room 2", "Attic"]);
});

it("drops text that is still debounced when the search example is cleared", async () => {
  const Search = examples["./examples/use-search-input.tsx"];
  render(<Search />);
  fireEvent.change(screen.getByRole("textbox"), { target: { value: "tea" } });
  fireEvent.click(screen.getByText("Clear"));
  expect(screen.getByRole("textbox")).toHaveValue("");
});

it("ends the cursor example on a last page that still has a last id", async () => {
  const Orders = examples["./examples/use-cursor-table.tsx"];
  render(<Orders />);
  for (const page of ["Page 1", "Page 2"]) await screen.findByText(page).then(click("Next"));
  await screen.findByText("Page 3");
  expect(screen.getByText("Next")).toHaveAttribute("aria-disabled", "true");
});
