import { createRef } from "react";
import { flushSync } from "react-dom";
import { createRoot } from "react-dom/client";
import { generateUser } from "@/lib/server/generate-user";
import { ENGINES, KEYS, type Actions, type Engine, type Row } from "./engines";
import { expectedEmails, type View } from "./expected";
import { waitForIndex } from "./idle";

declare global {
  interface Window {
    bench: typeof bench;
  }
}

// Unrelated words, so that no search can build on the one before.
const SEARCHES = ["an", "silva", "engineer", "okafor1"];

let rows: Row[] = [];
const shown: [view: View, emails: string[]][] = [];

const bench = {
  /** Makes the rows. Through JSON, so that their strings are as they would be from a fetch. */
  prepare(count: number): void {
    const made = Array.from({ length: count }, (_, index) => {
      const user = generateUser(index + 1);
      const cells = Object.fromEntries(KEYS.map((key) => [key, user[key] ?? ""]));
      return { ...cells, contact: { name: user.name } };
    });
    rows = JSON.parse(JSON.stringify(made));
  },

  /** Runs each step once, and gives the milliseconds from its action to its commit. */
  async run(engine: Engine): Promise<Record<string, number>> {
    const Component = ENGINES[engine];
    const ref = createRef<Actions>();
    const root = createRoot(document.getElementById("root")!);
    const times: Record<string, number> = {};

    async function step(
      name: string | null,
      view: View,
      act: (actions: Actions) => void,
      pause = 50,
    ): Promise<void> {
      const start = performance.now();
      flushSync(() => act(ref.current!));
      if (name) times[name] = (times[name] ?? 0) + performance.now() - start;
      shown.push([view, [...document.querySelectorAll("tr")].map(({ id }) => id)]);
      await new Promise((resolve) => setTimeout(resolve, pause));
    }

    await step("Mount", {}, () => root.render(<Component rows={rows} ref={ref} />), 0);
    await step("A search at once after mounting", { text: "ada" }, ({ search }) => search("ada"));
    await step(null, {}, ({ search }) => search(""));
    if (engine === "Indexed") Object.assign(times, await waitForIndex());
    const flipped: View = { key: "name", isDescending: true };
    await step("First sort, repeated values", { key: "name" }, ({ sort }) => sort("name", false));
    await step("Flip the direction", flipped, ({ sort }) => sort("name", true));
    for (const text of SEARCHES) {
      await step("Four unrelated searches", { ...flipped, text }, ({ search }) => search(text));
    }
    await step(null, flipped, ({ search }) => search(""));
    const byPath = "contact.name";
    await step("First sort, by a dotted path", { key: "name" }, ({ sort }) => sort(byPath, false));
    await step("Flip, by a dotted path", flipped, ({ sort }) => sort(byPath, true));
    await step("First sort, unique emails", { key: "email" }, ({ sort }) => sort("email", false));
    await step("Next page", { key: "email", page: 2 }, ({ nextPage }) => nextPage());
    // Leaves a sort and a search in place, for the heap to be measured with both.
    flushSync(() => ref.current!.search("an"));
    return times;
  },

  /** Gives the milliseconds that the first sort of unique emails takes, and checks its order. */
  sortEmails(): number {
    const ref = createRef<Actions>();
    const root = createRoot(document.getElementById("root")!);
    flushSync(() => root.render(<ENGINES.Hookboard rows={rows} ref={ref} />));
    const start = performance.now();
    flushSync(() => ref.current!.sort("email", false));
    const time = performance.now() - start;

    const { compare } = new Intl.Collator("en", { numeric: true });
    const tenth = document.querySelectorAll("tr")[9]!.id;
    const before = rows.filter(({ email }) => compare(email, tenth) < 0).length;
    if (before !== 9) throw new Error(`${before} rows belong before the tenth, ${tenth}.`);
    return time;
  },

  /** Throws unless each step showed the right rows. Apart from `run`, so that it warms nothing. */
  verify(engine: Engine): void {
    for (const [view, emails] of shown) {
      const expected = expectedEmails(engine, rows, view);
      if (emails.length === 0 || emails.join() !== expected.join()) {
        throw new Error(`${engine} showed ${emails} for ${JSON.stringify(view)}, not ${expected}`);
      }
    }
  },
};

window.bench = bench;
