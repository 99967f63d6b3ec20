import { useState, type ReactNode } from "react";

export type UseInterval = (callback: () => void, delay: number) => void;

/** A caller that the learner cannot edit. Its callback reads state, and its delay changes. */
export function createSecondCaller(useInterval: UseInterval): () => ReactNode {
  return function Counter() {
    const [count, setCount] = useState(0);
    const [delay, setDelay] = useState(1000);
    useInterval(() => setCount(count + 1), delay);
    return <button onClick={() => setDelay(60_000)}>{`Slow down (count ${count})`}</button>;
  };
}

/** Another, with two timers. The fast one re-renders it, and its callbacks are written inline. */
export function createBusyCaller(useInterval: UseInterval, onTick: () => void): () => ReactNode {
  return function Clocks() {
    const [fast, setFast] = useState(0);
    const [slow, setSlow] = useState(0);
    useInterval(() => setFast(fast + 1), 300);
    useInterval(() => {
      setSlow(slow + 1);
      onTick();
    }, 700);
    return <p>{`${fast} fast and ${slow} slow ticks`}</p>;
  };
}
