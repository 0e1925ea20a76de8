// Runs inside the panel: reports clicks, and shows which step is selected.
const editor = acquireVsCodeApi();
const buttons = [...document.querySelectorAll("button[data-step]")];

for (const button of buttons) button.addEventListener("click", () => editor.postMessage(Number(button.dataset.step)));
document
  .getElementById("all")
  ?.addEventListener("change", ({ target }) => document.body.classList.toggle("all", target.checked));

window.addEventListener("message", ({ data }) => {
  if (data.outdated) document.body.classList.add("outdated");
  buttons.forEach((button, index) => {
    button.setAttribute("aria-current", index === data.current ? "step" : "false");
    if (index === data.current) button.scrollIntoView({ block: "nearest" });
  });
});
