import { memo, useState, type ComponentType, type ReactNode } from "react";

interface Parts {
  Header: ComponentType<{ children: ReactNode }>;
  Cell: ComponentType<{ label: string }>;
  PriceCell: ComponentType;
}

/** A caller that the learner cannot edit. It puts the same wrappers in the header and the body. */
export function createSecondCaller({ Header, Cell, PriceCell }: Parts): () => ReactNode {
  // It forwards no props, and can render again by itself.
  const LateCell = memo(function LateCell({ place }: { place: string }) {
    const [isShown, setIsShown] = useState(false);
    if (isShown) return <Cell label={`Late ${place}`} />;
    return (
      <td>
        <button onClick={() => setIsShown(true)}>{`Show the ${place} cell`}</button>
      </td>
    );
  });

  return function Prices() {
    return (
      <table>
        <thead>
          <Header>
            <PriceCell />
            <LateCell place="header" />
          </Header>
        </thead>
        <tbody>
          <tr>
            <PriceCell />
            <LateCell place="body" />
          </tr>
        </tbody>
      </table>
    );
  };
}
