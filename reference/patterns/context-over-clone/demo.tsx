import { useState, type ReactNode, type Ref } from "react";
import { Table } from "@/components/table";
import { Demo } from "../kit";
import { useChoice } from "../use-choice";

interface WrappedProps {
  depth: number;
  ref: Ref<HTMLTableCellElement>;
  children: ReactNode;
}

/** A cell under any number of components, none of which says where it stands. */
function Wrapped({ depth, ...props }: WrappedProps): ReactNode {
  return depth === 0 ? <Table.Cell {...props} /> : <Wrapped depth={depth - 1} {...props} />;
}

export default function CellDemo(): ReactNode {
  const [depth, depthControl] = useChoice("Wrappers around each cell", [0, 1, 25]);
  const [top, setTop] = useState<HTMLElement | null>(null);
  const [below, setBelow] = useState<HTMLElement | null>(null);

  return (
    <Demo
      controls={depthControl}
      state={{ depth, "in the header": top?.localName, "in the body": below?.localName }}
    >
      <Table aria-label="One cell in two places">
        <Table.Header>
          <Wrapped depth={depth} ref={setTop}>
            A Table.Cell in the header
          </Wrapped>
        </Table.Header>
        <Table.Body>
          <Table.Row>
            <Wrapped depth={depth} ref={setBelow}>
              The same Table.Cell in the body
            </Wrapped>
          </Table.Row>
        </Table.Body>
      </Table>
    </Demo>
  );
}
