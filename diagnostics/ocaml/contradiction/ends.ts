// The two ends of a path.
import type { Link, Node } from "../../../inference/index.js";
import { isPattern } from "../queries/forms.js";

/** Whether an end of a path asks for its type, as opposed to having it. */
export function isDemand(link: Link<Node>): boolean {
  if (link.reason === "form" || link.reason === "format")
    return isPattern(link) || (link.within.length > 0 && link.reason === "format");
  if (link.reason !== "use" && link.reason !== "member") return true;
  const parameters = link.within.filter(({ head, index }) => head.kind === "arrow" && index === 0).length;
  return (parameters % 2 === 1) !== (link.reason === "member" && isPattern(link));
}
