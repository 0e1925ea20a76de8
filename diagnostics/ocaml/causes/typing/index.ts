// Causes that the types give away. A new one is a file here and a line in this list. The first that holds is told.

import type { Recogniser } from "../cause.js";
import { abstractInInterface } from "./abstraction.js";
import { bytes } from "./bytes.js";
import { changedString } from "./changed-string.js";
import { formatConversion } from "./format-conversion.js";
import { formatCount } from "./format-count.js";
import { formatOrder } from "./format-order.js";
import { formatPrinter } from "./format-printer.js";
import { hiddenMembers } from "./hidden-members.js";
import { hiddenType } from "./hidden-type.js";
import { inlineRecord } from "./inline-record.js";
import { labelledFunction } from "./labelled-function.js";
import { lostMember } from "./lost-member.js";
import { missingLabels } from "./missing-labels.js";
import { monadBorder } from "./monad-border.js";
import { optionalArgument } from "./optional-argument.js";
import { plainContinuation } from "./plain-continuation.js";
import { plainValue } from "./plain-value.js";
import { printerFamily } from "./printer-family.js";
import { reboundName } from "./rebound-name.js";
import { signatureLabels } from "./signature-labels.js";
import { spareReturn } from "./spare-return.js";
import { unfinishedCall } from "./unfinished-call.js";
import { wrappedValue } from "./wrapped-value.js";
import { wrongLabels } from "./wrong-labels.js";

export const TYPING_CAUSES: readonly Recogniser[] = [
  optionalArgument,
  wrongLabels,
  missingLabels,
  signatureLabels,
  reboundName,
  lostMember,
  printerFamily,
  formatPrinter,
  unfinishedCall,
  labelledFunction,
  formatOrder,
  formatCount,
  formatConversion,
  hiddenType,
  wrappedValue,
  spareReturn,
  plainValue,
  plainContinuation,
  monadBorder,
  hiddenMembers,
  abstractInInterface,
  changedString,
  bytes,
  inlineRecord,
];
