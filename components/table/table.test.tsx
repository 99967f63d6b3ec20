import { act, fireEvent, render, screen } from "@testing-library/react";
import userEvent from "@testing-library/user-event";
import { createRef } from "react";
import { describe, expect, it, vi } from "vitest";
import { Table } from ".";

function Fruit({ names = ["pear", "apple", "fig"] }) {
  const items = names.map((name) => ({ name }));
  const { showingItems, sorting, filtering, paging, stats } = Table.useTable(items, {
    pageSize: 2,
  });
  return (
    <>
      <Table.Search value={filtering.filterText} onChange={filtering.setFilterText} />
      <Table>
        <Table.Header {...sorting}>
          <Table.Column id="name" width={80}>
            Name
          </Table.Column>
          <Table.Column>Plain</Table.Column>
        </Table.Header>
        <Table.Body>
          {showingItems.map(({ name }) => (
            <Table.Row key={name}>
              <Table.Cell>{name}</Table.Cell>
            </Table.Row>
          ))}
        </Table.Body>
      </Table>
      <Table.Stats {...stats} />
      <Table.Paging {...paging} onChange={paging.goTo} />
    </>
  );
}
const button = (name) => screen.getByRole("button", { name });
const cells = () => screen.queryAllByRole("cell").map(({ textContent }) => textContent);
const inHeader = (part) => (
  <Table>
    <Table.Header>{part}</Table.Header>
  </Table>
);
const inBody = (part) => (
  <Table>
    <Table.Body>{part}</Table.Body>
  </Table>
);

it("sorts from a column's button, and says so", async () => {
  render(<Fruit />);
  const header = screen.getByRole("columnheader", { name: "Name" });
  await userEvent.dblClick(button("Name"));
  expect([cells(), header.getAttribute("aria-sort"), header.style.width]).toEqual([
    ["pear", "fig"],
    "descending",
    "80px",
  ]);
  expect(screen.queryByRole("button", { name: "Plain" })).toBeNull();
});

it("keeps focus in the pager when the pressed button is disabled", async () => {
  render(<Fruit />);
  await userEvent.click(button("Next page"));
  expect(screen.getByRole("status")).toHaveTextContent("3–3 of 3");
  expect(button("Previous page")).toHaveFocus();
});

it("reads 0–0 of 0 on page 1 of 1 with no rows, and disables the pager", () => {
  render(<Fruit names={[]} />);
  expect(screen.getByRole("status")).toHaveTextContent("0–0 of 0");
  expect(screen.getByRole("navigation")).toHaveTextContent("Page 1 of 1");
  expect(screen.getByRole("navigation").querySelectorAll("button:enabled")).toHaveLength(0);
});

it("submits no form around it", async () => {
  const action = vi.fn();
  render(
    <form action={action}>
      <Fruit />
    </form>,
  );
  await userEvent.click(button("Name"));
  await userEvent.click(button("Next page"));
  await userEvent.type(screen.getByRole("searchbox"), "fig{Enter}");
  expect([cells(), action.mock.calls]).toEqual([["fig"], []]);
});

it("keeps keystrokes while the search's value lags, and still obeys a new value", () => {
  const search = (value) => <Table.Search value={value} onChange={() => {}} />;
  const { rerender } = render(search(""));
  const box = screen.getByRole("searchbox");
  for (const value of ["a", "ab", "abc"]) fireEvent.change(box, { target: { value } });
  rerender(search("a"));
  expect(box).toHaveValue("abc");
  rerender(search("other"));
  expect(box).toHaveValue("other");
});

describe("a search with a delay", () => {
  const type = (value) => fireEvent.change(screen.getByRole("searchbox"), { target: { value } });
  const wait = (ms) => act(() => vi.advanceTimersByTime(ms));
  function setUp() {
    vi.useFakeTimers();
    const setFilterText = vi.fn();
    const filtering = { setFilterText, filters: {}, setFilter: () => {} };
    const search = (text) => <Table.Search {...filtering} filterText={text} delay={200} />;
    const { rerender } = render(search(""));
    return [setFilterText.mock.calls, (text) => rerender(search(text))];
  }

  it("shows each key at once, and reports after a pause", () => {
    const [reports, setText] = setUp();
    for (const text of ["a", "ab"]) {
      type(text);
      wait(199);
    }
    expect([screen.getByRole("searchbox").value, reports]).toEqual(["ab", []]);
    wait(1);
    type("abc");
    setText("ab");
    wait(200);
    expect(reports).toEqual([["ab"], ["abc"]]);
  });

  it.each(["keyDown", "blur"])("reports at once on %s, and only once", (event) => {
    const [reports] = setUp();
    type("a");
    fireEvent[event](screen.getByRole("searchbox"), { key: "Enter" });
    expect(reports).toEqual([["a"]]);
    wait(200);
    expect(reports).toEqual([["a"]]);
  });

  it("drops what it held for a value from outside", () => {
    const [reports, setText] = setUp();
    type("a");
    setText("back");
    wait(200);
    expect([screen.getByRole("searchbox").value, reports]).toEqual(["back", []]);
  });
});

it("makes a cell a th or a td by its place, at any depth and in a nested table", () => {
  const Wrapped = (props) => <Table.Cell {...props} />;
  render(
    inHeader(
      <Wrapped>
        {inBody(
          <Table.Row>
            <Wrapped>inner</Wrapped>
          </Table.Row>,
        )}
      </Wrapped>,
    ),
  );
  expect(screen.getByText("inner").tagName).toBe("TD");
  expect(screen.getByRole("columnheader").tagName).toBe("TH");
});

it("passes containerProps to its scrolling wrapper", () => {
  const ref = createRef();
  render(<Table containerProps={{ ref, className: "max-h-96 overflow-x-clip", tabIndex: 0 }} />);
  expect(ref.current).toBe(screen.getByRole("table").parentElement);
  expect(ref.current).toHaveClass("relative max-h-96 overflow-x-clip", { exact: true });
  expect(ref.current).toHaveAttribute("tabindex", "0");
});

describe.each([
  ["Table", Table, (part) => part],
  ["Header", Table.Header, (part) => <Table>{part}</Table>, "<Table>"],
  ["Body", Table.Body, (part) => <Table>{part}</Table>, "<Table>"],
  ["Row", Table.Row, inBody, "<Table.Body>"],
  ["Column", Table.Column, inHeader, "<Table.Header>"],
  ["Cell", Table.Cell, inHeader, "<Table.Header> or <Table.Row>"],
  ["Search", (props) => <Table.Search value="" {...props} />, (part) => part],
  ["Paging", (props) => <Table.Paging currentPage={1} totalPages={1} {...props} />, (part) => part],
  ["Stats", (props) => <Table.Stats start={0} end={0} totalItems={0} {...props} />, (part) => part],
])("%s", (name, Part, place, parent) => {
  it("passes on its ref, class and other props", () => {
    const ref = createRef();
    render(place(<Part ref={ref} className="mine" title="Part" />));
    expect(ref.current).toBe(screen.getByTitle("Part"));
    expect(ref.current).toHaveClass("mine");
  });

  it("lets the caller's class win", () => {
    render(place(<Part className="min-w-8 px-0 text-lg" title="Part" />));
    expect(screen.getByTitle("Part").className).not.toMatch(/min-w-0|px-[1-9]|text-(xs|sm)/);
  });

  if (parent) {
    it("names its parent when used outside it", () => {
      expect(() => render(<Part />)).toThrow(`<Table.${name}> must be used inside ${parent}.`);
    });
  }
});

it("pages by cursor with buttons that keep focus when they have nothing to do", async () => {
  const steps = { goBack: vi.fn(), goForward: vi.fn(), goToFirst: vi.fn() };
  render(<Table.CursorPaging currentPage={1200} hasPrevious hasNext={false} {...steps} />);
  expect(screen.getByRole("navigation")).toHaveTextContent("Page 1,200");
  for (const name of ["First page", "Previous page", "Next page"]) {
    await userEvent.click(screen.getByRole("button", { name }));
  }
  expect(Object.values(steps).map(({ mock }) => mock.calls)).toEqual([[[]], [], [[]]]);
  expect(screen.getByRole("button", { name: "Next page" })).toHaveFocus();
  expect(document.activeElement).toHaveAttribute("aria-disabled", "true");
});
