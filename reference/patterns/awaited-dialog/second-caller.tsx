import { useState, type ReactNode } from "react";

export type UseAsk = () => { ask: () => Promise<boolean>; dialog: ReactNode };

/** A caller that the learner cannot edit. It lists how each of its promises has settled. */
export function createSecondCaller(useAsk: UseAsk): () => ReactNode {
  return function Sender() {
    const { ask, dialog } = useAsk();
    const [answers, setAnswers] = useState<string[]>([]);
    async function send(): Promise<void> {
      // A rejection also lets the caller go on.
      const isYes = await ask().catch(() => false);
      setAnswers((earlier) => [...earlier, isYes ? "yes" : "no"]);
    }
    return (
      <>
        <button onClick={send}>Send</button>
        <p>{`Answers: [${answers.join(", ")}]`}</p>
        {dialog}
      </>
    );
  };
}
