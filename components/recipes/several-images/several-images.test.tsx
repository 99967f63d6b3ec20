import { act, fireEvent, render, screen, waitFor } from "@testing-library/react";
import userEvent from "@testing-library/user-event";
import { expect, it, vi } from "vitest";
import {
  checkRandomSteps,
  click,
  createLateBackend,
  findAll,
  perform,
  pick,
  textsOf,
} from "@/test/late-backend";
import { ImagesScreen } from ".";

// jsdom cannot decode images. Here a photo is known by its size, and its copy is a WebP.
vi.mock("@/hooks/use-image-file/read-image", () => ({
  async readImage(file) {
    if (file.size === 0) throw { code: "emptyFile", name: file.name };
    return { blob: new Blob([file], { type: "image/webp" }), imageDataUrl: `data:,${file.size}` };
  },
}));

const toFile = (name, size) => new File(["x".repeat(size)], name, { type: "image/png" });
const button = (name) => screen.getByRole("button", { name });
const choose = (...files) =>
  fireEvent.drop(screen.getByText(/^Choose/), { dataTransfer: { files } });

function setUp() {
  const backend = createLateBackend({ upload: (file) => file.name });
  const onChange = vi.fn();
  render(<ImagesScreen api={backend.api} onChange={onChange} />);
  const running = () => backend.open.filter(({ args }) => !args[1].signal.aborted);
  return { ...backend, onChange, running };
}

it("uploads each kept photo under its name, whatever becomes of the others", async () => {
  const weights = { add: 5, progress: 2, cancel: 2, retry: 3, remove: 2, answer: 4 };
  await checkRandomSteps(weights, async (list) => {
    const { steps, open, running, answerAll, onChange } = setUp();
    // The model: the photos that are in the list, and those that the server has answered for.
    let kept = [];
    const uploaded = new Set();
    const buttons = (verb) => findAll(`li:has(img) button[aria-label^=${verb}]`);
    const userSteps = {
      add(index) {
        const sizes = [index, (index * 5) % 12];
        for (const size of sizes) {
          if (size > 0 && kept.length < 5 && !kept.includes(`${size}`)) kept.push(`${size}`);
        }
        choose(...sizes.map((size) => toFile(`${size}.png`, size)));
      },
      progress: (index) => act(() => pick(open, index)?.args[1].onProgress(index / 11)),
      cancel: (index) => click(pick(buttons("Cancel"), index)),
      retry: (index) => click(pick(buttons("Retry"), index)),
      remove(index) {
        const removed = pick(kept, index);
        kept = kept.filter((each) => each !== removed);
        uploaded.delete(`${removed}.webp`);
        click(pick(buttons("Remove"), index));
      },
      answer(index) {
        const call = pick(open, index);
        if (running().includes(call)) uploaded.add(call.args[0].name);
        steps.answer(index);
      },
    };
    for (const [name, index] of list) {
      await perform({ ...steps, ...userSteps }[name], index);
      expect(findAll("img").map(({ alt }) => alt)).toEqual(
        kept.map((each) => `Preview of ${each}.png`),
      );
      expect(running().length).toBeLessThanOrEqual(3);
      expect(findAll("progress")).toHaveLength(running().length);
      expect(new Set(document.body.textContent.match(/(?<=Uploaded as )\d+\.webp/g))).toEqual(
        uploaded,
      );
    }

    for (const retry of buttons("Retry")) await perform(() => click(retry));
    await answerAll();
    expect(onChange.mock.lastCall?.[0] ?? []).toEqual(kept.map((each) => `${each}.webp`));
  });
});

it("keeps five good images, and says why it refused each of the others", async () => {
  setUp();
  const named = (names) =>
    [...names].map((name) => toFile(name, name === "b" ? 0 : name.charCodeAt(0)));
  await userEvent.upload(screen.getByLabelText(/Choose/), named("abcdefg"));
  await screen.findByText("5 of 5 images");
  await waitFor(() => expect(screen.getAllByRole("alert")).toHaveLength(2));
  expect(textsOf("[role=alert]")).toEqual([
    expect.stringMatching(/“b” is empty/),
    expect.stringMatching(/“g”.*limit/),
  ]);

  await userEvent.click(button("Remove a"));
  await userEvent.upload(screen.getByLabelText(/Choose/), named("h"));
  expect(await screen.findByAltText("Preview of h")).toBeVisible();
});

it("takes a photo once under any name, and two photos that share a name", async () => {
  setUp();
  choose(toFile("a.png", 1), toFile("a.png", 1), toFile("b.png", 1), toFile("a.png", 2));
  await screen.findByText("2 of 5 images");
  expect(screen.getAllByRole("listitem")).toHaveLength(2);
  expect(screen.getByRole("status")).toHaveTextContent(
    "“a.png” is already here.“b.png” is already here, as “a.png”.",
  );
});

it("counts a double-click once, although another button takes the first one's place", async () => {
  setUp();
  choose(toFile("a", 1), toFile("b", 2));
  await screen.findByText("2 of 5 images");
  fireEvent.click(button("Remove a"), { detail: 1 });
  fireEvent.click(button("Remove b"), { detail: 2 });
  await userEvent.dblClick(button("Cancel b"));
  expect(screen.getByRole("listitem")).toHaveTextContent("bCanceled.");
});

it("shows progress, and keeps focus in the row when its Cancel goes", async () => {
  vi.useFakeTimers();
  const { open, steps } = setUp();
  await perform(() => choose(toFile("a", 1)));
  act(() => open[0].args[1].onProgress(0.4));
  expect(screen.getByRole("progressbar", { name: "Upload of a" })).toHaveAttribute("value", "0.4");
  button("Cancel a").focus();
  await perform(steps.answer);
  expect(screen.getByRole("listitem")).toHaveFocus();
});
