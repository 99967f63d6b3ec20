import type { Check } from "@/reference/exercise/check/driver";
import { makeMessage } from "@/reference/exercise/check/make-message";

const CLOSE = '{"type":"CLOSE_PANEL"}';

export const check: Check = async (page) => {
  const windowOf = (name: string, selector: string): Window | null =>
    page.find<HTMLIFrameElement>(`iframe for ${name}`, selector).contentWindow;
  const expectPanel = (state: string): void =>
    page.expectText(/The panel is \w+?(?=\.)/, `The panel is ${state}`);

  // No script can reach into a stranger's iframe, so this says what its button would.
  function post(did: string, data: string, origin: string, source: unknown): Promise<void> {
    return page.step(did, () => window.dispatchEvent(makeMessage(data, origin, source)));
  }
  function postFromPanel(did: string, data: string): Promise<void> {
    return post(did, data, location.origin, windowOf("the panel", "iframe:not([sandbox])"));
  }

  // Any window can post, such as a popup or the page's opener, and from any origin.
  const stranger = windowOf("a stranger", "iframe[sandbox]");
  const panel = windowOf("the panel", "iframe:not([sandbox])");
  const strangers = [
    ["a stranger", "https://stranger.example", stranger],
    ["a popup", "https://popup.test", {}],
    ["a look-alike origin", `${location.origin}.example`, {}],
    ["another window of this site", location.origin, {}],
    ["the panel’s iframe after it went to another site", "https://elsewhere.test", panel],
  ] as const;

  for (const isReopened of [false, true]) {
    if (isReopened) await page.click("Open it again");
    for (const [name, origin, source] of strangers.slice(0, isReopened ? 1 : undefined)) {
      await post(`sent the close message from ${name}`, CLOSE, origin, source);
      expectPanel("open");
    }
    if (isReopened) {
      await postFromPanel("sent another message from the panel", '{"type":"RESIZE"}');
      expectPanel("open");
    }
    await postFromPanel("sent the close message from the panel", CLOSE);
    expectPanel("closed");
  }
};
