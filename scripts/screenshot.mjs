// `npm run screenshot`: retakes the README's picture of the dashboard, with X-ray on.
import { chromium } from "playwright";
import sharp from "sharp";
import { ensureBrowser } from "./lib/browser.mjs";
import { startServer } from "./lib/serve.mjs";

const server = await startServer();
const browser = await chromium.launch({ executablePath: ensureBrowser() });
try {
  const page = await browser.newPage({
    viewport: { width: 1360, height: 990 },
    deviceScaleFactor: 1.5,
  });
  await page.goto(server.url, { waitUntil: "networkidle" });
  await page.getByRole("switch", { name: "X-ray" }).click();
  await page.getByRole("link", { name: "lazy-state" }).waitFor();
  await page.mouse.move(0, 0);
  const picture = await page.screenshot({ animations: "disabled" });
  await sharp(picture).png({ palette: true }).toFile("docs/dashboard.png");
} finally {
  await browser.close();
  await server.stop();
}
