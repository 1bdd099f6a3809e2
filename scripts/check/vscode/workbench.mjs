// What a user does in VS Code, and what they see there.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";

export const PATIENCE = 60_000;

/** Tries until `check` no longer throws, since the workbench tells nobody when it is done. */
export async function eventually(check) {
  const deadline = Date.now() + PATIENCE;
  for (;;) {
    try {
      return await check();
    } catch (error) {
      if (Date.now() > deadline) throw error;
      await sleep(300);
    }
  }
}

export class Workbench {
  /** `page` is Playwright's, `folder` the workspace, and `home` holds the profile. */
  constructor({ page, folder, home, name }) {
    Object.assign(this, { page, folder, home, name });
  }

  async ready() {
    await this.page.locator(".explorer-folders-view .monaco-list-row").first().waitFor();
  }

  async reload() {
    await Promise.all([this.page.waitForEvent("load"), this.command("Developer: Reload Window")]);
    await this.page.locator(".monaco-workbench .statusbar").waitFor();
  }

  /** Chooses the row that holds `label` in the list that is open at the top. */
  async pick(label, options) {
    const rows = this.page.locator(".quick-input-list .monaco-list-row:visible");
    await rows.filter({ hasText: label }).first().click(options);
  }

  async #quickly(typed, label) {
    const input = this.page.locator(".quick-input-box input");
    // A list that is open does not learn of commands that an extension adds later.
    await eventually(async () => {
      if (!(await input.isVisible())) await this.page.keyboard.press("F1");
      await input.fill("?", { timeout: 3000 });
      await input.fill(typed, { timeout: 3000 });
      await this.pick(label, { timeout: 5000 });
    });
  }

  /** Runs a command by its title in the palette, such as "Aozora: Open Preview". */
  command(title) {
    return this.#quickly(`>${title}`, title);
  }

  /** Opens a file of the workspace. */
  async open(path) {
    const name = path.split("/").at(-1);
    await this.#quickly(path, name);
    await this.page
      .locator(".editor-group-container.active .tab.active", { hasText: name })
      .waitFor();
    await this.editor.locator(".view-line").first().waitFor();
  }

  /** Puts the cursor there. Both count from 1. */
  goTo(line, column = 1) {
    return this.#quickly(`:${line}:${column}`, `line ${line}`);
  }

  /** Commits text at once, as an input method does. */
  type(text) {
    return this.page.keyboard.insertText(text);
  }

  press(key) {
    return this.page.keyboard.press(key);
  }

  get editor() {
    return this.page.locator(".editor-group-container.active .editor-instance > .monaco-editor");
  }

  /** The rows in sight in the active editor, with their inlay hints. */
  text() {
    return this.editor.locator(".view-line").evaluateAll((rows) =>
      rows
        .sort((a, b) => a.offsetTop - b.offsetTop)
        .map((row) => row.textContent.replaceAll("\u00a0", " "))
        .join("\n"),
    );
  }

  /** An item of the status bar. */
  status(text) {
    return this.page.locator(".statusbar-item", { hasText: text });
  }

  notification(text) {
    return this.page.locator(".notification-toast", { hasText: text });
  }

  /** The page in the preview. */
  get preview() {
    return this.page.frameLocator("iframe.webview").frameLocator("#active-frame");
  }

  /** The bytes of a file of the workspace. */
  read(path) {
    return readFileSync(join(this.folder, path));
  }

  async screenshot(suffix) {
    const name = suffix ? `${this.name}-${suffix}` : this.name;
    await this.page.screenshot({ path: `out/vscode-screenshots/${name}.png` });
  }
}
