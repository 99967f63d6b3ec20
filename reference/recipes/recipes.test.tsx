// The recipes that need Next's router are tested in e2e/recipes.spec.ts.
import * as Menu from "@radix-ui/react-dropdown-menu";
import { act, fireEvent, render, screen, waitFor } from "@testing-library/react";
import userEvent from "@testing-library/user-event";
import { useState } from "react";
import { createMemoryRouter, RouterProvider } from "react-router";
import { expect, it, vi } from "vitest";
import { withQueries } from "@/test/query";
import ListingForm from "./hook-form/example";
import Tickets from "./ranked-column/example";
import { Orders } from "./react-router/orders";
import Gallery from "./several-images/example";
import Patients from "./shadcn-dialogs/example";
import { Sheet, SheetContent, SheetDescription, SheetTitle } from "./shadcn-dialogs/ui";
import { useReturnFocus } from "./shadcn-dialogs/use-return-focus";
import Withdraw from "./withdraw-question/example";

// As docs/hooks.md says to do it.
vi.mock("@/hooks/use-image-file/read-image", () => ({
  readImage: async (file) => {
    if (file.size === 0) throw { code: "emptyFile", name: file.name };
    return { blob: file, imageDataUrl: "data:," };
  },
}));

const button = (name) => screen.getByRole("button", { name });

it("edits in a sheet, asks before discarding, and returns focus", async () => {
  render(<Patients />);
  await userEvent.click(button("Edit Bo Chen"));
  await userEvent.type(screen.getByRole("textbox"), "g{Escape}");
  await userEvent.click(button("Cancel"));
  await waitFor(() => expect(screen.getByRole("textbox")).toHaveFocus());
  await userEvent.click(button("Save"));
  await waitFor(() => expect(button("Edit Bo Cheng")).toHaveFocus());

  await userEvent.click(button("Edit Ana Silva"));
  await userEvent.type(screen.getByRole("textbox"), "x{Escape}");
  await userEvent.click(button("Discard"));
  await waitFor(() => expect(button("Edit Ana Silva")).toHaveFocus());
});

it("keeps the question open until the removal has succeeded", async () => {
  render(<Patients />);
  await userEvent.click(button("Remove Bo Chen"));
  await userEvent.click(button("Remove"));
  expect(screen.getByRole("status")).toHaveTextContent("Working…");
  expect(await screen.findByRole("alert")).toHaveTextContent("The server is busy.");
  await userEvent.keyboard("{Enter}");
  await waitFor(() => expect(screen.queryByText(/Bo Chen/)).toBeNull());
});

it("validates with React Hook Form", async () => {
  render(<ListingForm />);
  await userEvent.click(button("Send"));
  expect(screen.getByRole("status")).toHaveTextContent("Add a photo.");
  const photo = new File(["x"], "a.png", { type: "image/png" });
  await userEvent.upload(screen.getByLabelText(/Choose/), photo);
  expect(await screen.findByRole("img")).toBeVisible();
  expect(screen.getByRole("status")).toHaveTextContent("Choose a condition.");
  await userEvent.click(screen.getByRole("radio", { name: "Used" }));
  expect(screen.getByRole("status")).toBeEmptyDOMElement();
});

it("withdraws a question when its page goes", async () => {
  vi.useFakeTimers();
  render(<Withdraw />);
  fireEvent.click(button("Delete the order"));
  expect(screen.getByRole("alertdialog")).toBeVisible();
  await act(() => vi.advanceTimersByTimeAsync(3000));
  expect(screen.queryByRole("alertdialog")).toBeNull();
  expect(screen.getByRole("status")).toHaveTextContent("Page 2. The last answer was false.");
});

it("sorts a column by rank, and filters and searches it by its text", async () => {
  render(<Tickets />);
  const priorities = () =>
    [...document.querySelectorAll("td:last-child")].map((td) => td.textContent);
  expect(priorities()).toEqual(["low", "medium", "high"]);
  for (const [text, found] of [
    ["medi", ["medium"]],
    ["2", []],
  ]) {
    await userEvent.type(screen.getByRole("searchbox"), text);
    expect(priorities()).toEqual(found);
    await userEvent.clear(screen.getByRole("searchbox"));
  }
  await userEvent.selectOptions(screen.getByRole("combobox"), "high");
  expect(priorities()).toEqual(["high"]);
});

it("gives each withdrawn question its own three seconds", async () => {
  vi.useFakeTimers();
  render(<Withdraw />);
  fireEvent.click(button("Delete the order"));
  await act(() => vi.advanceTimersByTimeAsync(2000));
  await act(async () => fireEvent.click(button("Confirm")));
  fireEvent.click(button("Delete the order"));
  await act(() => vi.advanceTimersByTimeAsync(2000));
  expect(screen.getByRole("alertdialog")).toBeVisible();
});

it("returns focus from a sheet to the button of the menu that opened it, without scrolling", async () => {
  function Page() {
    const [isOpen, setIsOpen] = useState(false);
    return (
      <>
        <Menu.Root modal={false}>
          <Menu.Trigger>More</Menu.Trigger>
          <Menu.Content>
            <Menu.Item onSelect={() => setIsOpen(true)}>Edit</Menu.Item>
          </Menu.Content>
        </Menu.Root>
        <Sheet open={isOpen} onOpenChange={setIsOpen}>
          <SheetContent {...useReturnFocus()}>
            <SheetTitle>Edit</SheetTitle>
            <SheetDescription />
            <input autoFocus />
          </SheetContent>
        </Sheet>
      </>
    );
  }
  render(<Page />);
  const more = button("More");
  await userEvent.click(more);
  await userEvent.click(screen.getByRole("menuitem"));
  await waitFor(() => expect(screen.getByRole("textbox")).toHaveFocus());
  const focus = vi.spyOn(more, "focus");
  await userEvent.keyboard("{Escape}");
  await waitFor(() => expect(more).toHaveFocus());
  expect(focus).toHaveBeenLastCalledWith({ preventScroll: true });
});

it("keeps a table and its drawer in React Router's URL", async () => {
  const initialEntries = ["/?page=2&order=44"];
  const router = createMemoryRouter([{ path: "/", Component: Orders }], { initialEntries });
  render(<RouterProvider router={router} />, withQueries());
  expect(await screen.findByText("One Croissant 44, to go.")).toBeVisible();
  await userEvent.click(button("Close"));
  await screen.findByText("6–10 of 50");
  for (let times = 0; times < 3; times++) await userEvent.click(button("Next page"));
  await screen.findByText("21–25 of 50");

  await userEvent.type(screen.getByRole("searchbox"), "44{Enter}");
  await screen.findByText("1–1 of 1");
  await act(() => router.navigate(-1));
  await screen.findByText("21–25 of 50");
  expect([router.state.location.search, screen.getByRole("searchbox").value]).toEqual([
    "?page=5",
    "",
  ]);
});

it("keeps five good images, and says why it refused each of the others", async () => {
  render(<Gallery />);
  const toFile = (name) => new File(name === "b" ? [] : ["x"], name, { type: "image/png" });
  const choose = (names) =>
    userEvent.upload(screen.getByLabelText(/Choose/), [...names].map(toFile));
  await choose("abcdefg");
  await screen.findByText("5 of 5 images");
  await waitFor(() => expect(screen.getAllByRole("alert")).toHaveLength(2));
  const reasons = screen.getAllByRole("alert").map(({ textContent }) => textContent);
  expect(reasons).toEqual([
    expect.stringMatching(/“b” is empty/),
    expect.stringMatching(/“g”.*limit/),
  ]);

  await userEvent.click(button("Remove a"));
  await choose("h");
  expect(await screen.findByAltText("Preview of h")).toBeVisible();
});

/** The React Router recipe under a data router whose loader, after the first time, waits for the test. */
async function renderUnderLoader() {
  let release;
  const released = new Promise((resolve) => (release = resolve));
  const loader = ({ request }) => (request.url.includes("?") ? released : null);
  const router = createMemoryRouter([
    { path: "/", Component: Orders, loader, HydrateFallback: () => null },
  ]);
  render(<RouterProvider router={router} />, withQueries());
  await screen.findByText("Loading the orders…");
  await screen.findByText("1–5 of 50");
  async function arrive() {
    await act(async () => release(null));
    return router.state.location.search;
  }
  return arrive;
}

it("adds up three quick clicks on Next under a slow loader", async () => {
  const arrive = await renderUnderLoader();
  for (let times = 0; times < 3; times++) await userEvent.click(button("Next page"));
  expect(await arrive()).toBe("?page=4");
});

it("keeps both a search that was still waiting, and the row that was clicked", async () => {
  const arrive = await renderUnderLoader();
  await userEvent.type(screen.getByRole("searchbox"), "zz");
  await userEvent.click(screen.getByRole("link", { name: "Bagel 3" }));
  expect(await arrive()).toBe("?q=zz&order=3");
  expect(await screen.findByText("No orders match.")).toBeInTheDocument();
});
