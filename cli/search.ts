// `whytype search`

import { OcamlDocument } from "../diagnostics/index.js";
import { printable, safeJson } from "../reports/index.js";
import { BadQuery, searchByType } from "../workspace/index.js";
import { openDocument, workspaceFor } from "./files.js";
import { complain, EXIT, print, UsageError } from "./terminal.js";

export function search(
  type: string,
  path: string | undefined,
  { format, limit }: { format: "text" | "json"; limit: number },
): number {
  const document = path === undefined ? new OcamlDocument("query.ml", "") : openDocument(workspaceFor({}), path);
  if (!(document instanceof OcamlDocument)) throw new UsageError("search by type is for OCaml files");
  try {
    const found = searchByType(type, document.program);
    const results = found.slice(0, limit || undefined);
    if (format === "json") print(`${safeJson({ version: 1, results })}\n`);
    else print(results.map((result) => `${printable(`${result.name} : ${result.type}`)}\n`).join(""));
    if (found.length === 0) complain("no value has this type");
    return found.length > 0 ? EXIT.clean : EXIT.errors;
  } catch (error) {
    throw error instanceof BadQuery ? new UsageError(error.message) : error;
  }
}
