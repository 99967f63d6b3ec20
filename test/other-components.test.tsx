import { render, screen } from "@testing-library/react";
import userEvent from "@testing-library/user-event";
import { expect, it, vi } from "vitest";
import { useSearchInput } from "@/hooks/use-search-input";
import { useSelection } from "@/hooks/use-selection";
import { CHECKBOXES, INPUTS } from "./other-components";

it.each(Object.entries(CHECKBOXES))("selects with the checkboxes of %s", async (_, Boxes) => {
  function List() {
    const items = [..."abcd"];
    const selection = useSelection(items, (item) => item);
    return (
      <>
        <Boxes items={items} selection={selection} />
        <output>{selection.selectedItems.join("")}</output>
      </>
    );
  }
  render(<List />);
  const user = userEvent.setup();
  const [all, a, , c] = screen.getAllByRole("checkbox");
  await user.click(a);
  await user.keyboard("{Shift>}");
  await user.click(c);
  await user.keyboard("{/Shift}");
  expect(screen.getByRole("status").textContent).toBe("abc");
  expect(all).toBePartiallyChecked();
  await user.click(all);
  expect(all).toBeChecked();
  await user.click(all);
  expect(screen.getByRole("status")).toBeEmptyDOMElement();
});

it.each(Object.entries(INPUTS))("searches with the text input of %s", async (_, Input) => {
  const setFilterText = vi.fn();
  const Search = ({ filterText }) => (
    <Input {...useSearchInput({ filterText, setFilterText }, { delay: 60_000 })} />
  );
  const { rerender } = render(<Search filterText="" />);
  await userEvent.type(screen.getByRole("textbox"), "ac{ArrowLeft}b{Enter}");
  expect(setFilterText.mock.calls).toEqual([["abc"]]);
  rerender(<Search filterText="back" />);
  expect(screen.getByRole("textbox")).toHaveValue("back");
});
