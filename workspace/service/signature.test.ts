import { expect, test } from "vitest";
import { at } from "../testing/cursor.js";
import { signatureAt } from "./signature.js";

const DRAW = "let draw ?(scale = 1.) ~width ~height name = name ^ string_of_int (width + height)\nlet s = ";

/** The active parameter is put in angle quotes. */
function shown(marked) {
  const { program, offset } = at(marked);
  const signature = signatureAt(program, offset);
  const { start, end } = signature?.parameters[signature.active] ?? {};
  return (
    signature && `${signature.text.slice(0, start)}«${signature.text.slice(start, end)}»${signature.text.slice(end)}`
  );
}

test.each([
  ["let n = List.map ¦", "List.map : «('a -> 'b)» -> 'a list -> 'b list"],
  ["let n = List.map (fun x -> x) ¦", "List.map : ('a -> 'b) -> «'a list» -> 'b list"],
  ["let n = List.map su¦cc []", "List.map : «('a -> 'b)» -> 'a list -> 'b list"],
  ['let n = String.sub "a" (succ ¦)', "succ : «int» -> int"],
  ['let n = String.sub "a" (succ 1) ¦\nlet m = 1', "String.sub : string -> int -> «int» -> string"],
  ["let n = if true then String.make\n  1 ¦", "String.make : int -> «char» -> string"],
  ["let f (g : int -> bool) = g ¦", "g : «int» -> bool"],
  ['let () = Printf.printf "%d" ¦', expect.stringContaining("-> «int» -> unit")],
  [`${DRAW}draw ¦`, "draw : ?scale:float -> width:int -> height:int -> «string» -> string"],
  [`${DRAW}draw ~he¦`, "draw : ?scale:float -> width:int -> «height:int» -> string -> string"],
  [`${DRAW}draw ~scale:¦`, "draw : «?scale:float» -> width:int -> height:int -> string -> string"],
  [`${DRAW}draw "a" ~width:1 ¦`, "draw : ?scale:float -> width:int -> «height:int» -> string -> string"],
])("%s", (marked, text) => {
  expect(shown(marked)).toEqual(text);
});

test.each([
  "let n = succ 1 ¦",
  "let n = succ¦",
  "let n = 1 + ¦",
  "let f x = x ¦",
  "let n = List.map (fun x -> ¦)",
  "let n = List.map\n¦",
  "let n = nothing ¦",
  "let n = List.map (* a ¦ *)",
])("%j has none", (marked) => {
  expect(shown(marked)).toBeUndefined();
});
