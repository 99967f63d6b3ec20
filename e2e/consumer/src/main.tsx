// Copied into an empty project, beside what the shadcn CLI installs there.
import { StrictMode } from "react";
import { createRoot } from "react-dom/client";
import { Table } from "./components/table";
import { usePanel } from "./hooks/use-panel";

const CITIES = [{ name: "Zürich" }, { name: "Århus" }, { name: "Oslo" }];

function App() {
  const { showingItems, sorting, filtering } = Table.useTable(CITIES, { filterKeys: ["name"] });
  const { Panel, panelProps, openPanel } = usePanel();
  return (
    <>
      <Table.Search value={filtering.filterText} onChange={filtering.setFilterText} />
      <Table>
        <Table.Header {...sorting}>
          <Table.Column id="name">City</Table.Column>
        </Table.Header>
        <Table.Body>
          {showingItems.map(({ name }) => (
            <Table.Row key={name}>
              <Table.Cell>{name}</Table.Cell>
            </Table.Row>
          ))}
        </Table.Body>
      </Table>
      <button onClick={openPanel}>About</button>
      <Panel {...panelProps} title="About" />
    </>
  );
}

createRoot(document.getElementById("root")!).render(
  <StrictMode>
    <App />
  </StrictMode>,
);
