import { render, screen } from "@testing-library/react";
import { Activity } from "react";
import { beforeEach, expect, it, vi } from "vitest";
import {
  checkRandomSteps,
  click,
  createLateBackend,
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
import { TicketsScreen } from ".";
import { api as standIn, TICKETS } from "./api";

beforeEach(() => vi.useFakeTimers());

const toTicket = (id) => ({ id: String(id), subject: "Help", customer: id % 20 ? "Ana" : "Bo" });

/** Tickets 10, 20 and so on, three to a page. #30 cannot be archived. Each page repeats its cursor's row. */
function setUp() {
  const ids = new Set(Array.from({ length: 10 }, (_, index) => 10 * (index + 1)));
  const find = (search) =>
    [...ids]
      .sort((a, b) => a - b)
      .map(toTicket)
      .filter(({ customer }) => customer.includes(search));
  const archived = [];
  const backend = createLateBackend({
    fetchTickets({ search, cursor }) {
      const rest = find(search).filter(({ id }) => Number(id) > Number(cursor));
      const items = rest.slice(0, 3);
      const repeated = find(search).filter(({ id }) => id === cursor);
      return { items: [...repeated, ...items], nextCursor: rest.length > 3 ? items[2].id : null };
    },
    archiveTickets({ search, type, ids: listed }) {
      const isInclude = type === "include";
      const meant = find(isInclude ? "" : search).filter(
        ({ id }) => listed.includes(id) === isInclude,
      );
      const done = meant.filter(({ id }) => id !== "30");
      for (const { id } of done) ids.delete(Number(id));
      archived.push(...done.map(({ id }) => id));
      const failed = meant.filter(({ id }) => id === "30");
      return {
        doneCount: done.length,
        failures: failed.map((item) => ({ item, reason: "Locked." })),
      };
    },
  });
  const page = (mode) => (
    <Activity mode={mode}>
      <TicketsScreen api={backend.api} />
    </Activity>
  );
  const { rerender } = render(page("visible"), withQueries());
  return { ...backend, ids, find, archived, setMode: (mode) => rerender(page(mode)) };
}

const boxes = () => findAll("li input");
const idOf = (box) => /#(\d+)/.exec(box.parentElement.textContent)[1];
const shownIds = () => boxes().map(idOf);
const loadButton = () => findButton("Load more") ?? findButton("Retry");

it("shows no row twice and loses none, while rows come and go and answers are late", async () => {
  const weights = {
    load: 6,
    search: 1,
    add: 2,
    remove: 2,
    toggle: 3,
    all: 1,
    archive: 4,
    cancel: 1,
  };
  let archivedCount = 0;
  await checkRandomSteps(weights, async (list) => {
    const { steps, answerAll, ids, find, archived } = setUp();
    await answerAll();
    let unchecked = [];
    let added = 0;
    const userSteps = {
      load: () => click(loadButton()),
      search: (index) => searchFor(pick(["", "Ana", "Bo"], index)),
      add: (index) => ids.add(10 * index + 1 + (added++ % 9)),
      remove: (index) => ids.delete(pick([...ids], index)),
      toggle: (index) => click(pick(boxes(), index)),
      all: () => press("Select all that match"),
      cancel: () => press("Cancel"),
      archive() {
        if (!getModal())
          unchecked = boxes()
            .filter(({ checked }) => !checked)
            .map(idOf);
        press("Archive");
      },
    };
    for (const [name, index] of list) {
      const before = findAll("ul[aria-busy=true]").length > 0 ? [] : shownIds();
      await perform({ ...steps, ...userSteps }[name], index);
      expect(shownIds()).toEqual([...new Set(shownIds())]);
      if (name === "fail" || name === "silence")
        expect(shownIds()).toEqual(expect.arrayContaining(before));
      for (const id of archived.splice(0)) {
        archivedCount++;
        expect(unchecked).not.toContain(id);
      }
    }

    await answerAll();
    await perform(() => press("Cancel"));
    while (loadButton()) {
      await perform(() => click(loadButton()));
      await answerAll();
    }
    const matches = find(screen.getByRole("searchbox").value).map(({ id }) => id);
    const isOriginal = (id) => id.endsWith("0") && matches.includes(id);
    expect(shownIds().filter(isOriginal)).toEqual(matches.filter(isOriginal));
  });
  expect(archivedCount).toBeGreaterThan(10);
});

it("keeps the rows when a page fails, and after Retry moves focus to the first new one", async () => {
  const { steps, answerAll } = setUp();
  await answerAll();
  await perform(() => press("Load more"));
  await perform(steps.fail);
  expect(shownIds()).toEqual(["10", "20", "30"]);
  expect(screen.getByRole("alert")).toHaveTextContent("The server is busy.");
  expect(findButton("Retry")).toHaveFocus();
  await perform(() => press("Retry"));
  await answerAll();
  expect(idOf(document.activeElement)).toBe("40");
  expect(textsOf("[role=status]")).toContain("Showing 6 tickets.");
});

it("leaves focus where the user has put it during a load", async () => {
  const { answerAll } = setUp();
  await answerAll();
  await perform(() => press("Load more"));
  await perform(() => screen.getByRole("searchbox").focus());
  await answerAll();
  expect(screen.getByRole("searchbox")).toHaveFocus();
});

it("does not bring archived rows back with a late page, or when the reload fails", async () => {
  const { steps, answerAll, open } = setUp();
  await answerAll();
  await perform(() => press("Load more"));
  await perform(steps.arrive);
  for (const box of boxes().slice(1)) await perform(() => click(box));
  await perform(() => press("Archive"));
  await perform(() => press("Archive"));
  await perform(steps.answer, 1);
  await perform(steps.answer, 0);
  while (open.length > 0) await perform(steps.fail);
  expect(shownIds()).toEqual(["10", "30"]);
  expect(boxes().map(({ checked }) => checked)).toEqual([false, true]);
  expect(screen.getByText("#30 Help: Locked.")).toBeVisible();

  // Retry repeats the reload that failed, and does not go on to the next page.
  await perform(() => press("Retry"));
  expect(open[0].args[0].cursor).toBeNull();
});

it("takes out a row that is archived while a router hides the page", async () => {
  const { steps, answerAll, setMode } = setUp();
  await answerAll();
  await perform(() => click(boxes()[0]));
  for (let times = 0; times < 2; times++) await perform(() => press("Archive"));
  await perform(() => setMode("hidden"));
  await perform(steps.answer);
  await perform(() => setMode("visible"));
  expect(shownIds()).toEqual(["20", "30"]);
});

it("offers no action on all of no rows", async () => {
  const { answerAll } = setUp();
  await searchFor("nobody");
  await answerAll();
  await perform(() => press("Select all that match"));
  expect(screen.getByText("No tickets match.")).toBeVisible();
  expect(isOn(findButton("Archive"))).toBe(false);
});

it("has a stand-in whose cursor outlasts its row", async () => {
  async function fetchAfter(cursor) {
    const page = standIn.fetchTickets({ search: "", cursor });
    await vi.runAllTimersAsync();
    return page;
  }
  const { nextCursor } = await fetchAfter(null);
  TICKETS.delete([...TICKETS].find(({ id }) => id === nextCursor));
  expect((await fetchAfter(nextCursor)).items[0].id).toBe(String(nextCursor - 1));
});
