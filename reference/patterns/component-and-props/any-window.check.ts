import type { Check } from "@/reference/exercise/check/driver";
import { makeMessage } from "@/reference/exercise/check/make-message";

const data = '{"type":"CLOSE_PANEL"}';

export const check: Check = async (page) => {
  // No script can reach into a stranger's frame, so this says what its button would.
  function postFrom(name: string, selector: string, origin: string): Promise<void> {
    const { contentWindow } = page.find<HTMLIFrameElement>(`frame for ${name}`, selector);
    const message = makeMessage(data, origin, contentWindow);
    return page.step(`sent the close message from ${name}`, () => window.dispatchEvent(message));
  }

  await postFrom("a stranger", "iframe[sandbox]", "https://stranger.example");
  page.expectText(/The panel is \w+?(?=\.)/, "The panel is open");
  await postFrom("the panel", "iframe:not([sandbox])", location.origin);
  page.expectText(/The panel is \w+?(?=\.)/, "The panel is closed");
};
