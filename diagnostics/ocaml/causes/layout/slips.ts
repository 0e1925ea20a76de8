// All the slips that the layout of some code suggests. A new kind is a file here and a line in this list.

import { slipsInBranches } from "./branches.js";
import { earlyEnd } from "./early-end.js";
import type { Layout } from "./layout.js";
import { slipsAtLineEnds } from "./line-ends.js";
import { slipsInRecords } from "./records.js";
import { semicolonAtFault } from "./semicolons.js";
import type { Slip, Unexpected } from "./slip.js";

/** Where edits meet they are made in this order, so a branch's `)` comes before a `;` or an `in` that follows it. */
export function slipsIn(layout: Layout, fault?: Unexpected): Slip[] {
  return [
    ...slipsInRecords(layout),
    ...slipsInBranches(layout, fault?.at),
    ...slipsAtLineEnds(layout, fault?.expected === "`in`" ? fault.opener?.start : undefined),
    ...(fault ? [...semicolonAtFault(layout, fault.at), ...earlyEnd(layout, fault)] : []),
  ];
}
