import { useState, type ReactNode } from "react";
import { useConfirm } from "@/hooks/use-confirm";

// Anywhere below a <ConfirmProvider>.
export default function Files(): ReactNode {
  const [files, setFiles] = useState(["a.txt", "b.txt"]);
  const confirm = useConfirm();

  async function remove(file: string): Promise<void> {
    if (await confirm({ title: `Delete ${file}?` })) {
      setFiles((all) => all.filter((f) => f !== file));
    }
  }

  return files.map((file) => (
    <button key={file} onClick={() => remove(file)}>
      {`Delete ${file}`}
    </button>
  ));
}
