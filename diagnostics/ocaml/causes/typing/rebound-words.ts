// Says what a rebound name means now, and what took the name.
import {
  type Entity,
  moduleName,
  type Node,
  type Place,
  type Program,
  type Syntax,
} from "../../../../inference/index.js";
import { quoted } from "../../../core/english.js";
import { lineNumber } from "../../../core/lines.js";
import { fitting, remarkAt } from "../../../core/story.js";
import { Describer } from "../../queries/describer.js";
import { spelt } from "../../queries/meanings.js";
import { typeOfValue } from "../../queries/solved.js";
import type { Cause } from "../cause.js";
import type { Rebinding } from "./qualifying.js";

export const REBOUND = "a name that has been rebound";

/** The `open` that took a name, or else the definition. */
export function sourceOf({ file }: Program, hider: Entity, opener: Syntax.Name | undefined): Place<Node> | undefined {
  return opener ? { file, node: opener } : hider.place;
}

export function reboundHeadline(
  { file }: Program,
  { name, place }: Entity,
  opener: Syntax.Name | undefined,
  other: string,
): string {
  const short = `${quoted(name)} here is not ${other}`;
  if (opener) {
    const module = spelt(opener);
    const where =
      file.text[opener.at.end] === "." ? `inside ${quoted(`${module}.( … )`)}` : `after ${quoted(`open ${module}`)}`;
    return fitting(
      `${where}, ${quoted(name)} is the one in ${quoted(module)}, not ${other}`,
      `${where}, ${quoted(name)} is not ${other}`,
      short,
    );
  }
  if (!place) return short;
  const where =
    place.file === file
      ? `from line ${lineNumber(file, place.node.at.start)}`
      : `in ${quoted(moduleName(place.file.path))}`;
  return fitting(`${quoted(name)} here is the one ${where}, not ${other}`, short);
}

export function toldAsRebound(program: Program, rebinding: Rebinding): Omit<Cause, "proposals"> {
  const { use, value, hider, opener, earlier, modules } = rebinding;
  const [now, before] = [value, earlier].map((one) => new Describer(program.file).code(typeOfValue(program, one)));
  const home = modules?.join(".");
  const other = home === "Stdlib" ? "the standard one" : home ? `the one in ${quoted(home)}` : "your own";
  const source = sourceOf(program, hider, opener);
  return {
    node: use,
    mistake: REBOUND,
    headline: reboundHeadline(program, hider, opener, other),
    label: `this is ${now}`,
    mark: source && remarkAt(source.file, source.node.at, `hides the ${quoted(use.name)} that is ${before}`),
  };
}
