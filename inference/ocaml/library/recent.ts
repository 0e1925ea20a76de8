// What the standard library has gained from OCaml 4.14 to 5.4, as signatures.
import { type Interfaces, UNLISTED } from "./library.js";

const hashes = (type: string): string => `val hash : ${type} -> int val seeded_hash : int -> ${type} -> int`;
const finders = (container: string, element: string): string => `
  val find_index : (${element} -> bool) -> ${container} -> int option
  val find_mapi : (int -> ${element} -> 'b option) -> ${container} -> 'b option`;
const UNICODE = ["8", "16be", "16le"]
  .map((form) => `val get_utf_${form}_uchar : t -> int -> Uchar.utf_decode val is_valid_utf_${form} : t -> bool`)
  .join(" ");

/** Members of existing modules. A key with a dot names where they go: before each declaration of that value. */
const MEMBERS: Readonly<Record<string, string>> = {
  List: `${finders("'a list", "'a")} val is_empty : 'a list -> bool val singleton : 'a -> 'a list
    val take : int -> 'a list -> 'a list val drop : int -> 'a list -> 'a list
    val take_while : ('a -> bool) -> 'a list -> 'a list val drop_while : ('a -> bool) -> 'a list -> 'a list`,
  Array: `${finders("'a array", "'a")} val map_inplace : ('a -> 'a) -> 'a array -> unit
    val mapi_inplace : (int -> 'a -> 'a) -> 'a array -> unit val init_matrix : int -> int -> (int -> int -> 'a) -> 'a array array
    val shuffle : rand:(int -> int) -> 'a array -> unit val equal : ('a -> 'a -> bool) -> 'a array -> 'a array -> bool
    val compare : ('a -> 'a -> int) -> 'a array -> 'a array -> int`,
  Seq: `${finders("'a t", "'a")} val is_empty : 'a t -> bool val uncons : 'a t -> ('a * 'a t) option val length : 'a t -> int
    val iteri : (int -> 'a -> unit) -> 'a t -> unit val fold_lefti : ('b -> int -> 'a -> 'b) -> 'b -> 'a t -> 'b
    val for_all : ('a -> bool) -> 'a t -> bool val exists : ('a -> bool) -> 'a t -> bool
    val find : ('a -> bool) -> 'a t -> 'a option val find_map : ('a -> 'b option) -> 'a t -> 'b option
    val iter2 : ('a -> 'b -> unit) -> 'a t -> 'b t -> unit val fold_left2 : ('c -> 'a -> 'b -> 'c) -> 'c -> 'a t -> 'b t -> 'c
    val for_all2 : ('a -> 'b -> bool) -> 'a t -> 'b t -> bool val exists2 : ('a -> 'b -> bool) -> 'a t -> 'b t -> bool
    val equal : ('a -> 'b -> bool) -> 'a t -> 'b t -> bool val compare : ('a -> 'b -> int) -> 'a t -> 'b t -> int
    val singleton : 'a -> 'a t val init : int -> (int -> 'a) -> 'a t val repeat : 'a -> 'a t val forever : (unit -> 'a) -> 'a t
    val cycle : 'a t -> 'a t val iterate : ('a -> 'a) -> 'a -> 'a t val mapi : (int -> 'a -> 'b) -> 'a t -> 'b t
    val filteri : (int -> 'a -> bool) -> 'a t -> 'a t val scan : ('b -> 'a -> 'b) -> 'b -> 'a t -> 'b t
    val take : int -> 'a t -> 'a t val drop : int -> 'a t -> 'a t
    val take_while : ('a -> bool) -> 'a t -> 'a t val drop_while : ('a -> bool) -> 'a t -> 'a t
    val group : ('a -> 'a -> bool) -> 'a t -> 'a t t val memoize : 'a t -> 'a t exception Forced_twice val once : 'a t -> 'a t
    val transpose : 'a t t -> 'a t t val zip : 'a t -> 'b t -> ('a * 'b) t val map2 : ('a -> 'b -> 'c) -> 'a t -> 'b t -> 'c t
    val interleave : 'a t -> 'a t -> 'a t val sorted_merge : ('a -> 'a -> int) -> 'a t -> 'a t -> 'a t
    val product : 'a t -> 'b t -> ('a * 'b) t val map_product : ('a -> 'b -> 'c) -> 'a t -> 'b t -> 'c t
    val unzip : ('a * 'b) t -> 'a t * 'b t val split : ('a * 'b) t -> 'a t * 'b t
    val partition_map : ('a -> ('b, 'c) Either.t) -> 'a t -> 'b t * 'c t val partition : ('a -> bool) -> 'a t -> 'a t * 'a t
    val of_dispenser : (unit -> 'a option) -> 'a t val to_dispenser : 'a t -> unit -> 'a option val ints : int -> int t`,
  "Map.to_seq":
    "val to_list : 'a t -> (key * 'a) list val of_list : (key * 'a) list -> 'a t val add_to_list : key -> 'a -> 'a list t -> 'a list t",
  "Set.to_seq": "val to_list : t -> elt list",
  String: `${UNICODE} ${hashes("t")} val edit_distance : ?limit:int -> t -> t -> int
    val spellcheck : ?max_dist:(string -> int) -> ((string -> unit) -> unit) -> string -> string list`,
  Bytes: `${UNICODE} ${["8", "16be", "16le"].map((form) => `val set_utf_${form}_uchar : t -> int -> Uchar.t -> int`).join(" ")}`,
  Uchar: `type utf_decode val seeded_hash : int -> t -> int val utf_decode_is_valid : utf_decode -> bool
    val utf_decode_uchar : utf_decode -> t val utf_decode_length : utf_decode -> int val utf_decode : int -> t -> utf_decode
    val utf_decode_invalid : int -> utf_decode val utf_8_byte_length : t -> int val utf_16_byte_length : t -> int`,
  Char: `${hashes("t")} module Ascii : sig ${UNLISTED} end`,
  Bool: `${hashes("t")} val logand : bool -> bool -> bool val logor : bool -> bool -> bool val logxor : bool -> bool -> bool`,
  Int: hashes("t"),
  Int32: hashes("t"),
  Int64: hashes("t"),
  Nativeint: hashes("t"),
  Float: "val seeded_hash : int -> t -> int val signaling_nan : float val quiet_nan : float",
  Fun: "val compose : ('b -> 'c) -> ('a -> 'b) -> 'a -> 'c",
  Either: "val get_left : ('a, 'b) t -> 'a val get_right : ('a, 'b) t -> 'b val retract : ('a, 'a) t -> 'a",
  Result: `val get_ok' : ('a, string) result -> 'a val error_to_failure : ('a, string) result -> 'a
    val product : ('a, 'e) result -> ('b, 'e) result -> ('a * 'b, 'e) result val retract : ('a, 'a) result -> 'a
    module Syntax : sig
      val ( let* ) : ('a, 'e) result -> ('a -> ('b, 'e) result) -> ('b, 'e) result
      val ( let+ ) : ('a, 'e) result -> ('a -> 'b) -> ('b, 'e) result
      val ( and* ) : ('a, 'e) result -> ('b, 'e) result -> ('a * 'b, 'e) result
      val ( and+ ) : ('a, 'e) result -> ('b, 'e) result -> ('a * 'b, 'e) result
    end`,
  Queue: "val drop : 'a t -> unit",
  Stack: "val drop : 'a t -> unit",
  Atomic: "val make_contended : 'a -> 'a t",
  Mutex: "val protect : t -> (unit -> 'a) -> 'a",
  Filename: "val temp_dir : ?temp_dir:string -> ?perms:int -> string -> string -> string",
  Random: `val bits32 : unit -> int32 val bits64 : unit -> int64 val nativebits : unit -> nativeint val split : unit -> State.t
    val int_in_range : min:int -> max:int -> int val int32_in_range : min:int32 -> max:int32 -> int32
    val int64_in_range : min:int64 -> max:int64 -> int64
    module State : sig
      include module type of struct include State end
      val bits32 : t -> int32 val bits64 : t -> int64 val split : t -> t val int_in_range : t -> min:int -> max:int -> int
    end`,
  Scanf: `type ('a, 'b, 'c, 'd) scanner_opt = ('a, Scanning.in_channel, 'b, 'c, 'a -> 'd option, 'd) format6 -> 'c
    val bscanf_opt : Scanning.in_channel -> ('a, 'b, 'c, 'd) scanner_opt val sscanf_opt : string -> ('a, 'b, 'c, 'd) scanner_opt
    val scanf_opt : ('a, 'b, 'c, 'd) scanner_opt`,
  Format: `val pp_print_array : ?pp_sep:(formatter -> unit -> unit) -> (formatter -> 'a -> unit) -> formatter -> 'a array -> unit
    val pp_print_iter : ?pp_sep:(formatter -> unit -> unit) -> (('a -> unit) -> 'b -> unit) -> (formatter -> 'a -> unit) -> formatter -> 'b -> unit
    val pp_print_nothing : formatter -> unit -> unit val pp_infinity : int
    val pp_print_substring : pos:int -> len:int -> formatter -> string -> unit
    val get_std_formatter : unit -> formatter val get_err_formatter : unit -> formatter`,
  Sys: "val is_regular_file : string -> bool val poll_actions : unit -> unit val development_version : bool",
  Digest: ["MD5", "BLAKE128", "BLAKE256", "BLAKE512"].map((name) => `module ${name} : sig ${UNLISTED} end`).join(" "),
};

const channel = (type: string, flags: string): string => `${UNLISTED} type t = ${type}
  type open_flag = Stdlib.open_flag = ${flags}
  val open_bin : string -> t val open_text : string -> t val open_gen : open_flag list -> int -> string -> t
  val with_open_bin : string -> (t -> 'a) -> 'a val with_open_text : string -> (t -> 'a) -> 'a
  val with_open_gen : open_flag list -> int -> string -> (t -> 'a) -> 'a
  val close : t -> unit val close_noerr : t -> unit val seek : t -> int64 -> unit val pos : t -> int64 val length : t -> int64
  val set_binary_mode : t -> bool -> unit val isatty : t -> bool`;
const FLAGS = "rdonly wronly append creat trunc excl binary text nonblock".replace(/\w+/g, "| Open_$&");

const MODULES: Interfaces = {
  In_channel: `${channel("in_channel", FLAGS)} val stdin : t val input_char : t -> char option val input_byte : t -> int option
    val input_line : t -> string option val really_input_string : t -> int -> string option val input_all : t -> string
    val input_lines : t -> string list val fold_lines : ('a -> string -> 'a) -> 'a -> t -> 'a
    val input : t -> bytes -> int -> int -> int val really_input : t -> bytes -> int -> int -> unit option`,
  Out_channel: `${channel("out_channel", FLAGS)} val stdout : t val stderr : t val output_char : t -> char -> unit
    val output_byte : t -> int -> unit val output_string : t -> string -> unit val output_bytes : t -> bytes -> unit
    val output : t -> bytes -> int -> int -> unit val output_substring : t -> string -> int -> int -> unit
    val flush : t -> unit val flush_all : unit -> unit val set_buffered : t -> bool -> unit val is_buffered : t -> bool`,
  Dynarray: `${UNLISTED} type 'a t val create : unit -> 'a t val make : int -> 'a -> 'a t val init : int -> (int -> 'a) -> 'a t
    val get : 'a t -> int -> 'a val set : 'a t -> int -> 'a -> unit val length : 'a t -> int val is_empty : 'a t -> bool
    val get_last : 'a t -> 'a val find_last : 'a t -> 'a option val copy : 'a t -> 'a t val add_last : 'a t -> 'a -> unit
    val append : 'a t -> 'a t -> unit val append_list : 'a t -> 'a list -> unit val append_array : 'a t -> 'a array -> unit
    val pop_last : 'a t -> 'a val pop_last_opt : 'a t -> 'a option val remove_last : 'a t -> unit
    val truncate : 'a t -> int -> unit val clear : 'a t -> unit val iter : ('a -> unit) -> 'a t -> unit
    val iteri : (int -> 'a -> unit) -> 'a t -> unit val map : ('a -> 'b) -> 'a t -> 'b t val filter : ('a -> bool) -> 'a t -> 'a t
    val fold_left : ('b -> 'a -> 'b) -> 'b -> 'a t -> 'b val exists : ('a -> bool) -> 'a t -> bool
    val for_all : ('a -> bool) -> 'a t -> bool val of_array : 'a array -> 'a t val to_array : 'a t -> 'a array
    val of_list : 'a list -> 'a t val to_list : 'a t -> 'a list val of_seq : 'a Seq.t -> 'a t val to_seq : 'a t -> 'a Seq.t`,
  Domain: `${UNLISTED} type 'a t type id val spawn : (unit -> 'a) -> 'a t val join : 'a t -> 'a val get_id : 'a t -> id
    val self : unit -> id val cpu_relax : unit -> unit val is_main_domain : unit -> bool val recommended_domain_count : unit -> int`,
  Pair: `${UNLISTED} type ('a, 'b) t = 'a * 'b val make : 'a -> 'b -> 'a * 'b val fst : 'a * 'b -> 'a val snd : 'a * 'b -> 'b
    val swap : 'a * 'b -> 'b * 'a val map : ('a -> 'c) -> ('b -> 'd) -> 'a * 'b -> 'c * 'd`,
  Effect: UNLISTED,
  Type: UNLISTED,
  Pqueue: UNLISTED,
  Iarray: UNLISTED,
  Repr: UNLISTED,
};

/** The same additions apply to a module's copy with labels, whose labels we do not list. */
function unlabelledAsUnknown(members: string): string {
  return [...members.matchAll(/\bval (\w+)/g)].map(([, name]) => `val ${name} : [%unlisted]`).join(" ");
}

/** A value that is marked as recent is declared with the primitive "recent". */
function marked(members: string): string {
  return members.replace(
    /\bval ([\s\S]*?)(?=\s*(?:\b(?:val|type|module|exception|end)\b|$))/g,
    'external $1 = "recent"',
  );
}

export function withRecentAdditions(interfaces: Interfaces): Interfaces {
  const all: Record<string, string> = { ...MODULES };
  // The text of a module is read and put together only when it is decoded.
  const extend = (name: string, more: (text: string) => string): void => {
    Object.defineProperty(all, name, { enumerable: true, configurable: true, get: () => more(interfaces[name]) });
  };
  for (const name of Object.keys(interfaces)) extend(name, (text) => text);
  const adopted = [...Object.keys(MODULES), "Mutex", "Condition", "Semaphore"];
  extend("Stdlib", (text) => text + adopted.map((name) => ` module ${name} = ${name}`).join(""));
  for (const [key, members] of Object.entries(MEMBERS)) {
    const [name, before] = key.split(".");
    extend(name, (text) =>
      before ? text.replaceAll(`val ${before} :`, `${marked(members)} $&`) : `${text} ${marked(members)}`,
    );
    if (`${name}Labels` in interfaces)
      extend(`${name}Labels`, (text) => `${text} ${marked(unlabelledAsUnknown(members))}`);
  }
  return all;
}
