// Runs a real VS Code, as code-server on this machine's loopback address, with the packaged extension installed.
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { homedir, tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { expect } from "vitest";
import { launchChromium } from "./browser.js";

const CACHE = process.env.XDG_CACHE_HOME || join(homedir(), ".cache");
const ENTRY = join(CACHE, "whytype/code-server-4.100.3/node_modules/code-server/out/node/entry.js");
const SETTINGS = {
  "telemetry.telemetryLevel": "off",
  "update.mode": "none",
  "extensions.autoCheckUpdates": false,
  "workbench.enableExperiments": false,
  "workbench.startupEditor": "none",
  "window.autoDetectColorScheme": true,
  "workbench.activityBar.location": "hidden",
  "breadcrumbs.enabled": false,
  "editor.minimap.enabled": false,
  "editor.occurrencesHighlight": "off",
  "editor.selectionHighlight": false,
  "editor.fontFamily": "DejaVu Sans Mono",
  "files.autoSave": "off",
};

export const eventually = (read) => expect.poll(read, { timeout: 30_000 });

async function startServer(home) {
  const env = {
    ...process.env,
    EXTENSIONS_GALLERY: "{}",
    XDG_CONFIG_HOME: home,
    XDG_DATA_HOME: home,
    XDG_CACHE_HOME: home,
  };
  const flags = [
    ENTRY,
    "--user-data-dir",
    join(home, "data"),
    "--extensions-dir",
    join(home, "extensions"),
    "--disable-telemetry",
    "--disable-update-check",
  ];
  mkdirSync(join(home, "data/User"), { recursive: true });
  writeFileSync(join(home, "data/User/settings.json"), JSON.stringify(SETTINGS));
  execFileSync(process.execPath, [...flags, "--install-extension", resolve("whytype.vsix")], {
    env,
    timeout: 60_000,
    stdio: "pipe",
  });
  const serving = ["--bind-addr", "127.0.0.1:0", "--auth", "none", "--disable-workspace-trust", "--disable-proxy"];
  const server = spawn(process.execPath, [...flags, ...serving], {
    env,
    detached: true,
    stdio: ["ignore", "pipe", "ignore"],
  });
  for (let log = ""; ; ) {
    log += await once(server.stdout, "data");
    const host = /http:\/\/(127\.0\.0\.1:\d+)/.exec(log)?.[1];
    if (host) return { server, host };
  }
}

/** Opens the first of `files` in a window of its own. */
export async function openVsCode(files) {
  if (!existsSync(ENTRY)) throw new Error("run scripts/install-vscode.sh first");
  const home = mkdtempSync(join(tmpdir(), "whytype-"));
  const folder = join(home, "example");
  mkdirSync(folder);
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
  const { server, host } = await startServer(home);
  const browser = await launchChromium();
  const context = await browser.newContext({
    viewport: { width: 1280, height: 640 },
    colorScheme: "light",
    permissions: ["clipboard-read", "clipboard-write"],
  });
  // A webview's own files have an address under vscode-cdn.net, which its service worker answers locally.
  await context.route(
    (url) => url.host !== host && !url.host.includes(".vscode-resource."),
    (route) => route.abort(),
  );
  const page = await context.newPage();
  const payload = JSON.stringify([["openFile", `vscode-remote://${host}${join(folder, Object.keys(files)[0])}`]]);
  await page.goto(`http://${host}/?folder=${folder}&payload=${encodeURIComponent(payload)}`);

  const quickInput = async (keys, text) => {
    await page.keyboard.press(keys);
    await page.locator(".quick-input-box input").waitFor();
    await page.keyboard.type(text);
    await page
      .locator(".quick-input-list .monaco-list-row.focused", { hasText: /^\d/.test(text) ? "Go to line" : text })
      .waitFor();
    await page.keyboard.press("Enter");
  };
  return {
    page,
    saved: (name) => readFileSync(join(folder, name), "utf8"),
    panel: page.frameLocator("iframe.webview").frameLocator("#active-frame"),
    /** The text of the first editor, as far as it is in view. */
    code: () =>
      page
        .locator(".view-lines")
        .first()
        .evaluate((lines) =>
          [...lines.children]
            .sort((a, b) => a.offsetTop - b.offsetTop)
            .map((line) => line.textContent.replaceAll("\u00a0", " "))
            .join("\n"),
        ),
    /** Takes a picture in each theme, after `prepare`. */
    async pictures(name, clip = undefined, prepare = undefined) {
      for (const [colorScheme, theme] of [
        ["dark", ".vs-dark"],
        ["light", ".vs"],
      ]) {
        await page.emulateMedia({ colorScheme });
        await page.locator(`.monaco-workbench${theme}`).waitFor();
        await prepare?.();
        await page.waitForTimeout(700);
        await page.screenshot({ path: `.cache/screenshots/${name}-${colorScheme}.png`, clip });
      }
    },
    command: (name) => quickInput("F1", name),
    open: (name) => quickInput("Control+p", name),
    goTo: (place) => quickInput("Control+g", place),
    async close() {
      await browser.close();
      process.kill(-server.pid, "SIGKILL");
      rmSync(home, { recursive: true, force: true, maxRetries: 5 });
    },
  };
}
