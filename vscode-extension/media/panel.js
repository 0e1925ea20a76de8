// Runs inside the panel: draws what it is sent, and reports clicks.
const editor = acquireVsCodeApi();
const main = document.querySelector("main");
let drawn = "";

main.addEventListener("click", ({ target }) => {
  const button = target.closest("button[data-action]");
  if (!button) return;
  editor.postMessage({ action: button.dataset.action, index: Number(button.dataset.index) });
  if (button.dataset.action === "copy") document.getElementById("copied").textContent = "Copied";
});
main.addEventListener("change", ({ target }) => main.classList.toggle("all", target.checked));

/** The same explanation keeps its scroll position and its open steps. */
function draw(html) {
  document.body.classList.remove("outdated");
  if (html === drawn) return;
  const heading = main.querySelector("h1")?.textContent;
  drawn = html;
  main.innerHTML = html;
  main.classList.remove("all");
  if (main.querySelector("h1")?.textContent !== heading) window.scrollTo(0, 0);
}

function select(current) {
  main.querySelectorAll("button[data-action=step]").forEach((button, index) => {
    button.setAttribute("aria-current", index === current ? "step" : "false");
    if (index === current) button.scrollIntoView({ block: "nearest" });
  });
}

window.addEventListener("message", ({ data }) => {
  if (data.html !== undefined) draw(data.html);
  else if (data.outdated) document.body.classList.add("outdated");
  else if (data.current !== undefined) select(data.current);
});
editor.postMessage({ action: "ready" });
