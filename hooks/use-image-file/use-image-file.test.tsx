import { act, fireEvent, render, renderHook, screen } from "@testing-library/react";
import { createRef } from "react";
import { beforeEach, expect, it, vi } from "vitest";
import { prepareImage, useImageFile, useImageFileInput } from ".";
import { readImage } from "./read-image";

// jsdom decodes no images. Here reads finish when the test says; e2e/images.spec.ts has real ones.
vi.mock("./read-image", () => ({ readImage: vi.fn() }));
let reads;
beforeEach(() => {
  reads = {};
  readImage.mockImplementation(
    ({ name }) => new Promise((resolve, reject) => (reads[name] = { resolve, reject })),
  );
});

function Picker({ inputProps, ...options }) {
  const { ImageFileInput, ImagePreview, error, clear } = useImageFile(options);
  return (
    <>
      <ImageFileInput {...inputProps} />
      <ImagePreview />
      <button onClick={clear}>Clear</button>
      <output>{error}</output>
    </>
  );
}

const input = () => screen.getAllByLabelText(/Choose/)[0];
const files = (name) => ({ files: name ? [new File(["x"], name)] : [] });
const choose = (name) => fireEvent.change(input(), { target: files(name) });
const finish = (name) =>
  act(async () => reads[name].resolve({ blob: new Blob(), imageDataUrl: `data:,${name}` }));
const shown = () => screen.queryAllByRole("img").map(({ src }) => src.slice("data:,".length));

it.each([
  ["chosen", () => choose("a")],
  ["dropped", () => fireEvent.drop(input().parentElement, { dataTransfer: files("a") })],
  ["pasted", () => fireEvent.paste(document.body, { clipboardData: files("a") })],
])("shows a %s image in its own instance only, with the same focused input", async (_, give) => {
  render([<Picker key={1} />, <Picker key={2} />]);
  const before = input();
  before.focus();
  expect(screen.getAllByText("No image")).toHaveLength(2);
  give();
  await finish("a");
  expect(shown()).toEqual(["a"]);
  expect(input()).toBe(before);
  expect(before).toHaveFocus();
});

it("lets the latest choice win over a slower one", async () => {
  render(<Picker />);
  ["slow", "broken", "fast"].forEach(choose);
  await finish("fast");
  await finish("slow");
  await act(async () => reads.broken.reject(new Error("Too late")));
  expect([shown(), screen.getByRole("status").textContent]).toEqual([["fast"], ""]);
});

it("keeps the earlier image after a refusal, and after a cancelled picker", async () => {
  render(<Picker />);
  choose("good");
  await finish("good");
  choose("bad");
  await act(async () => reads.bad.reject(new Error("Not an image")));
  choose(null);
  expect([shown(), screen.getByRole("status").textContent]).toEqual([["good"], "Not an image"]);
});

it.each([
  ["clear", () => fireEvent.click(screen.getByText("Clear"))],
  ["unmount", (view) => view.unmount()],
])("drops a read in progress on %s", async (_, stop) => {
  const onChange = vi.fn();
  const view = render(<Picker onChange={onChange} />);
  choose("a");
  stop(view);
  await finish("a");
  expect([shown(), onChange.mock.calls]).toEqual([[], []]);
});

it("uses the newest options", async () => {
  const onChange = vi.fn();
  render(<Picker />).rerender(<Picker maxSize={64} onChange={onChange} />);
  choose("a");
  await finish("a");
  fireEvent.click(screen.getByText("Clear"));
  expect(readImage.mock.lastCall[1]).toBe(64);
  expect(onChange.mock.calls).toMatchObject([[{ imageDataUrl: "data:,a" }], [null]]);
});

it("passes on props, and takes no drop while disabled", () => {
  const ref = createRef();
  render(<Picker inputProps={{ ref, disabled: true, className: "mine" }} />);
  fireEvent.drop(ref.current.closest(".mine"), { dataTransfer: files("a") });
  expect(reads).toEqual({});
});

it("starts with nulls", () => {
  expect(renderHook(() => useImageFileInput()).result.current).toMatchObject({
    file: null,
    blob: null,
    imageDataUrl: null,
    error: null,
  });
});

it("shows initialUrl, also a late one, until a choice or a clear", async () => {
  const { result, rerender } = renderHook((initialUrl) => useImageFile({ initialUrl }));
  const { ImageFileInput, ImagePreview } = result.current;
  render([<ImageFileInput key={1} required />, <ImagePreview key={2} />]);
  const seen = () => [shown()[0], result.current.isChanged, input().required];
  rerender("data:,old");
  expect(seen()).toEqual(["old", false, false]);
  choose("new");
  await finish("new");
  expect(seen()).toEqual(["new", true, true]);
  act(result.current.clear);
  expect(seen()).toEqual([undefined, true, true]);
  act(result.current.reset);
  expect(seen()).toEqual(["old", false, false]);
});

it("words a refusal in the current labels and locale", async () => {
  const view = render(<Picker />);
  choose("a");
  await act(async () => reads.a.reject({ code: "tooLarge", name: "a", limit: 40 }));
  const labels = { noImage: "لا صورة", tooLarge: ({ name, limit }) => `${name} > ${limit}` };
  view.rerender(<Picker labels={labels} locale="ar-EG" />);
  expect(screen.getByRole("status")).toHaveTextContent("a > ٤٠");
  expect(screen.getByText("لا صورة")).toBeVisible();
});

it("does not light up under a drag while disabled", () => {
  const view = render(<Picker inputProps={{ disabled: true }} />);
  const isLit = () => (
    fireEvent.dragOver(input()),
    input().parentElement.matches(".border-primary")
  );
  expect(isLit()).toBe(false);
  view.rerender(<Picker />);
  expect(isLit()).toBe(true);
});

it.each([
  ["chosen", () => choose("a")],
  ["dropped", () => fireEvent.drop(input().parentElement, { dataTransfer: files("a") })],
  ["pasted", () => fireEvent.paste(input(), { clipboardData: files("a") })],
])("fires one change event for a %s image", async (_, give) => {
  const onChange = vi.fn();
  render(<Picker inputProps={{ onChange }} />);
  give();
  await finish("a");
  expect([shown(), onChange.mock.calls.length]).toEqual([["a"], 1]);
});

it("stays highlighted while a file is dragged across its children", () => {
  render(<Picker />);
  const zone = input().parentElement;
  const leaveFor = (relatedTarget) =>
    fireEvent(zone, new MouseEvent("dragleave", { bubbles: true, relatedTarget }));
  fireEvent.dragOver(zone);
  leaveFor(zone.firstElementChild);
  expect(zone).toHaveClass("border-primary");
  leaveFor(document.body);
  expect(zone).not.toHaveClass("border-primary");
});

it("warns when onChange drops the image by emptying the input", () => {
  const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
  const onChange = ({ target }) => Object.defineProperty(target, "files", { value: [] });
  render(<Picker inputProps={{ onChange }} />);
  choose("a");
  expect(warn).toHaveBeenCalledWith(expect.stringContaining("emptied the input"));
  expect(reads).toEqual({});
});

it("prepares one image without the hook", async () => {
  const file = new File(["x"], "a.png", { type: "image/png" });
  const preparing = prepareImage(file, { maxSize: 64, accept: ".png" });
  reads["a.png"].resolve({ blob: file, imageDataUrl: "data:,a" });
  expect(await preparing).toEqual({ file, blob: file, imageDataUrl: "data:,a", name: "a.png" });
  expect(readImage).toHaveBeenLastCalledWith(file, 64, ".png");
});

it.each([
  [{ code: "emptyFile", name: "a.png" }, "emptyFile", /^“a.png” is empty/],
  [{ code: "tooLarge", name: "a.png", limit: 1500 }, "tooLarge", /^a.png: 1\.500$/],
  [new Error("Out of memory"), "copyFailed", /copy of “a.png”/],
])("rejects for %j with an Error that names the file", async (refusal, code, message) => {
  const labels = { tooLarge: ({ name, limit }) => `${name}: ${limit}` };
  const preparing = prepareImage(new File(["x"], "a.png"), { labels, locale: "de" });
  reads["a.png"].reject(refusal);
  const error = await preparing.catch((thrown) => thrown);
  expect(error).toBeInstanceOf(Error);
  expect([error.code, error.message]).toEqual([code, expect.stringMatching(message)]);
});
