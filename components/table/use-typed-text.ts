import { useEffect, useState } from "react";
import { useStableCallback } from "../../hooks/use-stable-callback";

interface Typed {
  since: string;
  /** Reported, and not yet seen in `value`. */
  sent: string[];
  /** Waiting out the delay. */
  held?: string;
}

interface TypedText {
  shown: string;
  type: (text: string) => void;
  /** Reports what the delay is holding back. */
  flush: () => void;
  /** Ends the typing: what is held is reported, and what the caller turned down is dropped. */
  leave: () => void;
}

/** What was typed, until `value` catches up with it. Each report waits for `delay` ms of quiet. */
export function useTypedText(
  value: string,
  onChange: ((text: string) => void) | undefined,
  delay: number,
): TypedText {
  const [typed, setTyped] = useState<Typed>({ since: value, sent: [] });
  const { sent, held } = typed;
  if (typed.since !== value) {
    // An echo of our own text settles it and all before it. Any other value is the caller's word.
    const echo = sent.indexOf(value);
    setTyped({ since: value, ...(echo < 0 ? { sent: [] } : { sent: sent.slice(echo + 1), held }) });
  }
  const reported = sent.at(-1) ?? value;

  function report(text: string): void {
    const isNew = text !== reported;
    setTyped(({ since, sent }) => ({ since, sent: isNew ? [...sent, text] : sent }));
    if (isNew) onChange?.(text);
  }

  const flush = useStableCallback(() => void (held !== undefined && report(held)));
  useEffect(() => {
    if (held === undefined) return;
    const timer = setTimeout(flush, delay);
    return () => clearTimeout(timer);
  }, [held, delay, flush]);

  const type = useStableCallback((text: string) =>
    delay > 0 ? setTyped((last) => ({ ...last, held: text })) : report(text),
  );
  const leave = (): void => (held === undefined ? setTyped({ since: value, sent: [] }) : flush());

  return { shown: held ?? reported, type, flush, leave };
}
