import { useState, type ReactNode } from "react";

export type UseClicks = (dependencies: unknown[]) => { clicks: number; bind: object };

/** A caller that the learner cannot edit. Its target mounts late, and is then replaced. */
export function createSecondCaller(useClicks: UseClicks): () => ReactNode {
  return function Targets() {
    const [number, setNumber] = useState(0);
    // For a fix in which the caller tells the hook when to look again. Others ignore it.
    const { clicks, bind } = useClicks([number]);
    return (
      <>
        <button onClick={() => setNumber(number + 1)}>Swap</button>
        {number > 0 && <button key={number} {...bind}>{`Target ${number}`}</button>}
        <p>{`Total: ${clicks}`}</p>
      </>
    );
  };
}
