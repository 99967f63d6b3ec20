import { screen } from "@testing-library/react";
import userEvent from "@testing-library/user-event";
import { expect } from "vitest";

const click = (name: string): Promise<void> =>
  userEvent.click(screen.getByRole("button", { name }));

/** Call it in a test, after rendering the page. */
export async function expectFreshForm(): Promise<void> {
  await click("Edit Ana");
  await userEvent.type(screen.getByRole("textbox"), " typed");
  await click("Cancel");

  await click("Edit Bo");
  await click("Save");
  expect(screen.getByText(/^Bo:/).textContent).toBe("Bo: Designer");
}
