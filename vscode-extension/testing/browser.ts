// The Chromium that is on the PATH.
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium } from "playwright-core";

export function launchChromium() {
  const executablePath = process.env.PATH.split(delimiter)
    .map((path) => join(path, "chromium"))
    .find(existsSync);
  return chromium.launch({ executablePath, args: ["--disable-background-networking", "--disable-component-update"] });
}
