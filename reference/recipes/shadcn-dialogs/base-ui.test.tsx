// The same recipe over Base UI, which a new shadcn app uses. recipes.test.tsx runs it over Radix.
import { render, screen, waitFor } from "@testing-library/react";
import userEvent from "@testing-library/user-event";
import { expect, it, vi } from "vitest";
import Patients from "./example";

vi.mock("./ui", async () => {
  const { AlertDialog: Alert } = await import("@base-ui/react/alert-dialog");
  const { Dialog } = await import("@base-ui/react/dialog");
  const toContent = ({ Portal, Popup }) =>
    function Content(props) {
      return (
        <Portal>
          <Popup {...props} />
        </Portal>
      );
    };
  return {
    Sheet: Dialog.Root,
    SheetContent: toContent(Dialog),
    SheetTitle: Dialog.Title,
    SheetDescription: Dialog.Description,
    SheetClose: Dialog.Close,
    AlertDialog: Alert.Root,
    AlertDialogContent: toContent(Alert),
    AlertDialogTitle: Alert.Title,
    AlertDialogDescription: Alert.Description,
    AlertDialogCancel: Alert.Close,
    AlertDialogAction: (props) => <button {...props} />,
  };
});

const button = (name) => screen.getByRole("button", { name });

it("edits, asks before discarding, and returns focus, with no unknown prop", async () => {
  render(<Patients />);
  await userEvent.click(button("Edit Bo Chen"));
  await userEvent.type(screen.getByRole("textbox"), "g{Escape}");
  await userEvent.click(button("Cancel"));
  await waitFor(() => expect(screen.getByRole("textbox")).toHaveFocus());
  await userEvent.click(button("Save"));
  await waitFor(() => expect(button("Edit Bo Cheng")).toHaveFocus());
});
