// The short recipes. Each whole screen has its tests beside it, in components/recipes.
import * as Menu from "@radix-ui/react-dropdown-menu";
import { act, fireEvent, render, screen, waitFor } from "@testing-library/react";
import userEvent from "@testing-library/user-event";
import { useState } from "react";
import { expect, it, vi } from "vitest";
import ListingForm from "./hook-form/example";
import Tickets from "./ranked-column/example";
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
