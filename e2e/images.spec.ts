import sharp from "sharp";
import { noise, solid } from "../test/images";
import {
  accountButton,
  asFile,
  button,
  card,
  rows,
  search,
  transferOf,
  visit,
} from "./support/app";
import { expect, test } from "./support/fixtures";

const input = (page) => page.getByLabel("Choose, drop or paste an image");
const preview = (page) => page.getByRole("img", { name: "Preview of the chosen image" });
const previewBytes = async (page) =>
  Buffer.from((await preview(page).getAttribute("src")).split(",")[1], "base64");

test("a dropped photo becomes the avatar everywhere, until it is removed", async ({ page }) => {
  await visit(page, "/");
  const dataTransfer = await transferOf(page, await solid("png"));
  await page.getByText("Choose, drop or paste").dispatchEvent("drop", { dataTransfer });
  await expect(preview(page)).toBeVisible();
  await button(page, "Save avatar").click();
  await expect(card(page, "Status")).toHaveText("Saved your photo.");

  for (const isReloaded of [false, true]) {
    if (isReloaded) await visit(page);
    await search(page).fill("alice.smith@");
    for (const place of [
      card(page, "Profile"),
      card(page, "Settings preview"),
      accountButton(page),
      rows(page),
    ]) {
      await expect(place.locator("img")).toHaveJSProperty("naturalWidth", 128);
    }
  }
  await page.getByLabel("Choose, drop or paste").setInputFiles(asFile(await solid("png")));
  await button(page, "Discard").dblclick();
  await button(page, "Remove avatar").click();
  await button(page.getByRole("alertdialog"), "Cancel").click();
  await expect(card(page, "Avatar").getByAltText("Avatar of Alice Smith")).toBeVisible();
  await button(page, "Remove avatar").click();
  await button(page.getByRole("alertdialog"), "Remove").click();
  await expect(page.getByAltText(/^Avatar of/)).toHaveCount(0);
});

test("a 12 MB phone photo uploads, as its scaled copy", async ({ page }, testInfo) => {
  // By path: Playwright would send a buffer as base64, and decode it byte by byte in the page.
  const path = testInfo.outputPath("photo.jpg");
  const { size } = await noise(4000, 3000, 3).jpeg({ quality: 97 }).toFile(path);
  expect(size).toBeGreaterThan(12e6);
  await visit(page, "/settings");
  await input(page).setInputFiles(path);
  expect(await sharp(await previewBytes(page)).metadata()).toMatchObject({
    width: 1024,
    height: 768,
  });
  await button(page, "Save avatar").click();
  await expect(page.getByText("Saved your photo.")).toBeVisible();
});
