// Each job that writes, with "Saves fail" on: leave halfway, come back, switch it off, and save.
import { solid } from "../../test/images";
import {
  asFile,
  button,
  editForm,
  editPanel,
  field,
  navigate,
  notice,
  question,
  setDemo,
  statusArea,
  visit,
} from "../support/app";
import { expect, FAILED_REQUEST, test } from "../support/fixtures";

const JOBS = {
  "the profile": {
    start: (page) => field(page, "Bio").fill("Kept"),
    save: (page) => button(page, "Save").click(),
    success: "Saved your profile.",
    saved: ["user-123", { bio: "Kept" }],
  },
  "a user in the panel": {
    async start(page) {
      await navigate(page, "Dashboard");
      await button(page, "Edit Chidi Adeyemi").click();
      await field(editForm(page), "Bio").fill("Kept");
    },
    save: (page) => button(editForm(page), "Save").click(),
    success: "Saved Chidi Adeyemi.",
    saved: ["user-1", { bio: "Kept" }],
  },
  "a photo": {
    async start(page) {
      await button(page, "Save avatar").waitFor();
      await page.getByLabel("Choose, drop").setInputFiles(asFile(await solid("png")));
    },
    save: (page) => button(page, "Save avatar").click(),
    success: "Saved your photo.",
    saved: ["user-123", { avatarUrl: expect.any(String) }],
  },
  "removing the avatar": {
    hasAvatar: true,
    async save(page) {
      await button(page, "Remove avatar").click();
      await button(question(page), "Remove").click();
    },
    success: "Removed your avatar.",
    saved: ["user-123", { avatarUrl: null }],
  },
};

for (const [name, { hasAvatar, start, save, success, saved }] of Object.entries(JOBS)) {
  test(name, async ({ page, api, allowError }) => {
    allowError(FAILED_REQUEST);
    if (hasAvatar) await api("PUT", "/api/users/user-123/avatar", await solid("png"));
    await api("PUT", "/api/demo", { network: "slow", size: 10_000 });
    await visit(page, "/patterns");
    await setDemo(page, "Saves fail");
    await navigate(page, "Settings");
    await start?.(page);
    await save(page);
    await page.goBack();
    await expect(notice(page).getByRole("alert")).toContainText("Saves are set to fail");
    await expect(editPanel(page)).toBeHidden();

    await setDemo(page, "Saves fail");
    await notice(page).getByText("Continue editing").click();
    await save(page);
    await expect(statusArea(page)).toHaveText(success);
    expect(await (await api("GET", `/api/users/${saved[0]}`)).json()).toMatchObject(saved[1]);
  });
}
