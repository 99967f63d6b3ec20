import { expect, it, vi } from "vitest";
import { prepareImage } from "./prepare-image";

// jsdom cannot decode images. Here a file's text says which type its copy gets.
vi.mock("./use-image-file/read-image", () => ({
  async readImage(file) {
    if (file.size === 0) throw { code: "emptyFile", name: file.name };
    return { blob: new Blob(["copy"], { type: await file.text() }), imageDataUrl: "data:," };
  },
}));

it.each([
  ["cat.png", "image/webp", "cat.webp"],
  ["IMG_0042.JPEG", "image/jpeg", "IMG_0042.jpg"],
  ["holiday.2024.heic", "image/png", "holiday.2024.png"],
  ["Scan 2024.01.05", "image/jpeg", "Scan 2024.01.05.jpg"],
  ["Mr. Smith", "image/webp", "Mr. Smith.webp"],
  ["写真.gif", "image/webp", "写真.webp"],
  [".png", "image/webp", "image.webp"],
])("names the copy of %s, which is an %s, %s", async (original, type, name) => {
  const file = new File([type], original);
  expect(await prepareImage(file)).toMatchObject({ file, name });
});

it("rejects with a code, and a message that names the file", async () => {
  await expect(prepareImage(new File([], "a.png"))).rejects.toMatchObject({
    code: "emptyFile",
    message: "“a.png” is empty. Choose another file.",
  });
});
