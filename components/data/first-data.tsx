import { Suspense, type ReactNode } from "react";
import { getFirstData, type Need } from "@/lib/server/first-data";
import { Seed } from "./seed";

interface FirstDataProps {
  need: Need;
  /** What the prerendered shell holds in place of the children. */
  fallback: ReactNode;
  children: ReactNode;
}

/** Streams its children into the first HTML, with the data that their hooks will ask for. */
export function FirstData(props: FirstDataProps): ReactNode {
  return (
    <Suspense fallback={props.fallback}>
      <Loaded {...props} />
    </Suspense>
  );
}

async function Loaded({ need, ...props }: FirstDataProps): Promise<ReactNode> {
  return <Seed entries={await getFirstData(need)} {...props} />;
}
