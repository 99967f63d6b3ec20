import { act, fireEvent, render, renderHook, screen } from "@testing-library/react";
import userEvent from "@testing-library/user-event";
import { expect, it, vi } from "vitest";
import { ConfirmProvider, useConfirm } from ".";

function setUp(props) {
  const wrapper = ({ children }) => <ConfirmProvider {...props}>{children}</ConfirmProvider>;
  const { result, unmount } = renderHook(useConfirm, { wrapper });
  function ask(options) {
    let answer;
    act(() => void (answer = result.current(options)));
    return answer;
  }
  return { ask, unmount };
}
const button = (name) => screen.getByRole("button", { name });

it.each([
  ["Confirm", () => userEvent.click(button("Confirm")), true],
  ["Cancel", () => userEvent.click(button("Cancel")), false],
  ["Enter, on the safe button", () => userEvent.keyboard("{Enter}"), false],
  ["Escape", () => userEvent.keyboard("{Escape}"), false],
])("is answered by %s", async (_, reply, expected) => {
  const answer = setUp().ask({ title: "Delete?", description: "For good." });
  expect(screen.getByRole("alertdialog", { name: "Delete?" })).toHaveAccessibleDescription(
    "For good.",
  );
  await reply();
  expect([await answer, screen.queryByRole("alertdialog")]).toEqual([expected, null]);
});

it("lets questions take turns, each starting on its safe button", async () => {
  const { ask } = setUp({ labels: { cancel: "Nein" } });
  const answers = [ask({ title: "One", confirmLabel: "Ja" }), ask({ title: "Two" })];
  await userEvent.click(button("Ja"));
  expect(screen.getByRole("alertdialog")).toHaveAccessibleName("Two");
  expect(button("Nein")).toHaveFocus();
  await userEvent.keyboard("{Escape}");
  expect(await Promise.all(answers)).toEqual([true, false]);
});

it("answers false to what is withdrawn, unmounted, or asked too late", async () => {
  const { ask, unmount } = setUp();
  const request = new AbortController();
  const answers = [ask({ title: "One", signal: request.signal }), ask({ title: "Two" })];
  act(() => request.abort());
  answers.push(ask({ title: "Three", signal: request.signal }));
  expect(screen.getByRole("alertdialog")).toHaveAccessibleName("Two");
  unmount();
  answers.push(ask({ title: "Four" }));
  expect(await Promise.all(answers)).toEqual([false, false, false, false]);
  expect(document.querySelector("dialog, [inert]")).toBeNull();
});

it("names its provider when used without one", () => {
  const Asker = () => void useConfirm();
  expect(() => render(<Asker />)).toThrow("inside <ConfirmProvider>");
});

it.each(["Confirm", "Cancel"])("takes a double-click on %s as one answer", async (name) => {
  const { ask } = setUp();
  ask({ title: "One" });
  const second = ask({ title: "Two" });
  await userEvent.click(button(name));
  // The second click lands on the new button, which is in the same place.
  fireEvent.click(button(name), { detail: 2 });
  expect(screen.getByRole("alertdialog")).toHaveAccessibleName("Two");
  await userEvent.click(button("Confirm"));
  expect(await second).toBe(true);
});

it("answers one question while Escape is held down", async () => {
  const { ask } = setUp();
  for (const title of ["One", "Two"]) ask({ title });
  await userEvent.keyboard("{Escape}");
  fireEvent.keyDown(document.activeElement, { key: "Escape", repeat: true });
  expect(screen.getByRole("alertdialog")).toHaveAccessibleName("Two");
});

it("announces the wait for onConfirm, keeps focus, and runs nothing twice", async () => {
  let finish;
  const onConfirm = vi.fn(() => new Promise((resolve) => (finish = resolve)));
  const answer = setUp().ask({ title: "Delete?", onConfirm });
  const status = screen.getByRole("status");
  await userEvent.dblClick(button("Confirm"));
  await userEvent.keyboard("{Enter}{Escape}");
  expect(status).toHaveTextContent("Working…");
  expect(button("Confirm")).toHaveFocus();
  expect(onConfirm).toHaveBeenCalledOnce();
  await act(async () => finish());
  expect([await answer, screen.queryByRole("alertdialog")]).toEqual([true, null]);
});

it.each([
  [new Error("<b>Locked</b>"), "<b>Locked</b>"],
  ["Locked", "Locked"],
  [{ message: "Locked" }, "Locked"],
  [{ message: { nested: true } }, "Fehler"],
  [new Error(), "Fehler"],
  [0, "Fehler"],
])("shows a failure of %o in an alert, and not on the next question", async (error, text) => {
  const { ask } = setUp({ labels: { failed: "Fehler" } });
  const answer = ask({ title: "One", onConfirm: () => Promise.reject(error) });
  ask({ title: "Two" });
  await userEvent.click(button("Confirm"));
  expect(screen.getByRole("alert")).toHaveTextContent(text);
  await userEvent.click(button("Cancel"));
  expect(await answer).toBe(false);
  expect([screen.queryByRole("alert"), screen.queryByRole("status")]).toEqual([null, null]);
});

const rejectWith = (message, digest) => () =>
  Promise.reject(Object.assign(new Error(message), digest && { digest }));

it("counts a Server Action that redirects as a success", async () => {
  const onConfirm = rejectWith("NEXT_REDIRECT", "NEXT_REDIRECT;push;/orders;307;");
  const answer = setUp().ask({ title: "Delete?", onConfirm });
  await userEvent.click(button("Confirm"));
  expect([await answer, screen.queryByRole("alertdialog")]).toEqual([true, null]);
});

it.each([
  ["Minified React error #441; visit…", "123", "It failed."],
  ["An error occurred in the Server Components render.", "123", "It failed."],
  ["No such order.", "123", "No such order."],
  ["Minified React error #185", undefined, "Minified React error #185"],
])("shows %j with the digest %s as %j", async (message, digest, shown) => {
  const { ask } = setUp({ labels: { failed: "It failed." } });
  ask({ title: "Delete?", onConfirm: rejectWith(message, digest) });
  await userEvent.click(button("Confirm"));
  expect(await screen.findByRole("alert")).toHaveTextContent(shown);
});

it("lets a held Enter repeat on a button in the description", async () => {
  const onClick = vi.fn();
  const description = <button onClick={onClick}>More</button>;
  setUp().ask({ title: "Order?", description, onConfirm: vi.fn() });
  button("More").focus();
  await userEvent.keyboard("{Enter>5/}");
  expect(onClick).toHaveBeenCalledTimes(5);
});

it("runs a failing action once for each press of Enter, however long it is held", async () => {
  const onConfirm = vi.fn(rejectWith("No."));
  setUp().ask({ title: "Delete?", onConfirm });
  await userEvent.keyboard("{Tab}{Enter>5/}");
  expect(onConfirm).toHaveBeenCalledTimes(1);
  await userEvent.keyboard("{Enter>5/}");
  expect(onConfirm).toHaveBeenCalledTimes(2);
});
