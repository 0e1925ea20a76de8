(* This program has one mistake. Point at the squiggle, or click in it. *)
let scores = [70, 85, 92]
let sum = List.fold_left (fun total score -> total + score) 0
let mean = sum scores / List.length scores
