import { render, screen } from "@testing-library/react";
import { useSyncExternalStore } from "react";
import { beforeEach, expect, it, vi } from "vitest";
import {
  checkRandomSteps,
  click,
  createLateBackend,
  enter,
  findAll,
  findButton,
  getModal,
  isOn,
  perform,
  pick,
  press,
  searchFor,
  textsOf,
} from "@/test/late-backend";
import { withQueries } from "@/test/query";
import { PaymentsScreen } from ".";
import { createStore } from "../parts/store";
import { BadCursorError } from "./types";

const address = createStore("");
vi.mock("next/navigation", () => ({
  useRouter: () => ({ push: address.set }),
  useSearchParams: () => new URLSearchParams(useSyncExternalStore(address.subscribe, address.get)),
}));
beforeEach(() => vi.useFakeTimers());

/** Twelve payments. Every fourth is refunded already, and #2 and #7 cannot be refunded. */
function setUp(query = "", overrides = {}) {
  const rows = Array.from({ length: 12 }, (_, index) => ({
    id: String(index + 1),
    customer: index % 2 ? "Bo" : "Ana",
    amount: 1,
    status: index % 4 === 3 ? "refunded" : "paid",
  }));
  const isIn = (row, { search, status }) =>
    row.customer.includes(search) && (!status || row.status === status);
  const refunds = [];
  function fetchPayments({ cursor, pageSize, ...scope }) {
    const rest = rows.filter((row) => Number(row.id) > Number(cursor) && isIn(row, scope));
    const items = rest.slice(0, pageSize);
    return { items, nextCursor: rest.length > pageSize ? items.at(-1).id : null };
  }
  function refundPayments({ type, ids, ...scope }) {
    const meant = rows
      .filter((row) =>
        type === "include" ? ids.includes(row.id) : isIn(row, scope) && !ids.includes(row.id),
      )
      .filter(({ status }) => status === "paid");
    const failed = meant.filter(({ id }) => id === "2" || id === "7");
    for (const row of meant) if (!failed.includes(row)) row.status = "refunded";
    refunds.push(meant.map(({ id }) => id));
    const failures = failed.map((item) => ({ item, reason: "Declined." }));
    return { doneCount: meant.length - failed.length, failures };
  }
  const backend = createLateBackend({ fetchPayments, refundPayments, ...overrides });
  address.set(query);
  const { client, wrapper } = withQueries();
  render(<PaymentsScreen api={backend.api} />, { wrapper });
  async function act(...steps) {
    for (const step of steps) {
      await perform(typeof step === "string" ? () => press(step) : step);
      await backend.answerAll();
    }
  }
  return { ...backend, rows, refunds, fetchPayments, client, act };
}

const boxes = () => findAll("tbody input");
const idOf = (box) => box.getAttribute("aria-label").split(" ").at(-1);
const shownIds = () => boxes().map(idOf);
const checkedIds = () =>
  boxes()
    .filter(({ checked }) => checked)
    .map(idOf);
const toggle = (id) => () => click(boxes().find((box) => idOf(box) === id));
const outcome = () => textsOf("div[role=status]").join("");
const load = () => {};

it("refunds only what the user meant, and ends on the rows of its address", async () => {
  const weights = {
    next: 3,
    previous: 1,
    search: 1,
    status: 1,
    toggle: 4,
    all: 1,
    refund: 5,
    cancel: 1,
  };
  let refundCount = 0;
  await checkRandomSteps(weights, async (list) => {
    const { steps, open, answerAll, refunds, fetchPayments } = setUp();
    await answerAll();
    let atQuestion;
    const userSteps = {
      next: () => press("Next page"),
      previous: () => press("Previous page"),
      search: (index) => searchFor(pick(["", "Ana", "Bo"], index)),
      status: (index) => enter(findAll("select")[0], pick(["", "paid", "refunded"], index)),
      toggle: (index) => click(pick(boxes(), index)),
      all: () => press("Select all that match"),
      cancel: () => press("Cancel"),
      refund() {
        if (!getModal()) atQuestion = { shown: shownIds(), checked: checkedIds() };
        press("Refund");
      },
    };
    for (const [name, index] of list) {
      await perform({ ...steps, ...userSteps }[name], index);
      for (const id of refunds.splice(0).flat()) {
        refundCount++;
        if (atQuestion.shown.includes(id)) expect(atQuestion.checked).toContain(id);
      }
      const isBusy = findAll("table[aria-busy=true]").length > 0;
      expect(!isBusy || open.length > 0, "it waits only for a request").toBe(true);
    }

    await answerAll();
    await perform(() => press("Cancel"));
    await perform(() => press("Retry"));
    await answerAll();
    const params = new URLSearchParams(address.get());
    const { items } = fetchPayments({
      search: params.get("q") ?? "",
      status: params.get("status"),
      cursor: params.getAll("cursor").at(-1) ?? null,
      pageSize: 5,
    });
    expect(shownIds()).toEqual(items.map(({ id }) => id));
    expect(textsOf("tbody td:last-child")).toEqual(items.map(({ status }) => status));
  });
  expect(refundCount).toBeGreaterThan(10);
});

it.each(["", "?cursor=5"])("offers Retry, and not the first page, when %j fails", async (query) => {
  const { steps, act, open } = setUp(query);
  while (open.length > 0) await perform(steps.fail);
  expect(findButton("Go to the first page")).toBeUndefined();
  await act("Retry");
  expect(shownIds()).toHaveLength(5);
  expect(document.activeElement).toContainElement(screen.getByRole("table"));
});

it("offers the first page for a bad cursor", async () => {
  const { open, act } = setUp("?q=Bo&cursor=x");
  await perform(() =>
    open.splice(0).forEach(({ reject }) => reject(new BadCursorError("Expired."))),
  );
  expect(findButton("Retry")).toBeUndefined();
  await act("Go to the first page");
  expect(address.get()).toBe("?q=Bo");
});

it("says that there are more after an empty page, and that there are none after the last", async () => {
  const fetchPayments = ({ cursor }) => ({ items: [], nextCursor: cursor ? null : "a" });
  const { act } = setUp("", { fetchPayments });
  await act(load, "Select all that match");
  expect(screen.getByText(/but there are more/)).toBeVisible();
  expect(isOn(findButton("Refund"))).toBe(true);
  await act("Next page");
  expect(screen.getByText("There are no more payments.")).toBeVisible();
  expect(isOn(findButton("Refund"))).toBe(false);
});

it.each(["?q=nobody", "?status=refunded"])("offers no refund of all for %s", async (query) => {
  await setUp(query).act(load, "Select all that match");
  expect(isOn(findButton("Refund"))).toBe(false);
});

it("offers no refund once every row of every page is left out", async () => {
  const { act } = setUp("?q=Ana");
  await act(load, "Select all that match", ...["1", "3", "5", "7", "9"].map(toggle));
  expect(isOn(findButton("Refund"))).toBe(true);
  await act("Next page", toggle("11"));
  expect(isOn(findButton("Refund"))).toBe(false);
  await act("Previous page");
  expect(isOn(findButton("Refund"))).toBe(false);
  await act(toggle("3"));
  expect(isOn(findButton("Refund"))).toBe(true);
});

it("cannot select a refunded row, and drops one that someone else refunds", async () => {
  const { act, rows, client } = setUp();
  await act(load, () => click(findAll("thead input")[0]), toggle("4"));
  expect(checkedIds()).toEqual(["1", "2", "3", "5"]);
  rows[0].status = "refunded";
  await act(() => void client.invalidateQueries());
  expect(screen.getByText("Selected: 3 payments.")).toBeVisible();
});

it("says why fewer were refunded than the question counted", async () => {
  const { act, rows } = setUp();
  await act(load, toggle("1"), toggle("3"), "Refund");
  rows[0].status = "refunded";
  await act("Refund");
  expect(outcome()).toBe("Refunded 1 payment.1 payment had been refunded or deleted already.");
});

it("names the rows that are left out, and those that fail, which alone stay selected", async () => {
  const { act } = setUp();
  await act(load, "Select all that match", toggle("1"), toggle("3"), "Refund");
  expect(getModal()).toHaveTextContent("Left out: #1 Ana, #3 Ana.");
  await act("Refund");
  expect(outcome()).toBe(
    "Refunded 5 payments.2 payments could not be refunded:#2 Bo: Declined.#7 Ana: Declined.",
  );
  expect(checkedIds()).toEqual(["2"]);
  expect(screen.getByText("Selected: 2 payments.")).toBeVisible();
});

it("announces an outcome once", async () => {
  const { act } = setUp();
  await act(load, toggle("1"), "Refund", "Refund");
  const changes = vi.fn();
  const options = { subtree: true, childList: true, characterData: true };
  new MutationObserver(changes).observe(
    screen.getByText("Refunded 1 payment.").parentElement,
    options,
  );
  await act(toggle("3"), "Clear");
  expect(changes).not.toHaveBeenCalled();
});

it("shows any status for an address that names both", async () => {
  await setUp("?status=paid&status=refunded").act(load);
  expect(screen.getByLabelText("Status")).toHaveDisplayValue("Any status");
  expect(shownIds()).toEqual(["1", "2", "3", "4", "5"]);
});

it("starts from the first page with a new page size, and keeps other parameters", async () => {
  const { act } = setUp("?tab=2&cursor=5");
  await act(load, () => enter(screen.getByLabelText("Page size"), "10"));
  expect(address.get()).toBe("?tab=2&size=10");
  expect(shownIds()).toHaveLength(10);
});
