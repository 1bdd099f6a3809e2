// In the browser, the server gets the model through VS Code.

import { expectTypo, TYPO } from "../manuscript.mjs";

export { prepare } from "./web.mjs";

export const files = { "aozora.toml": "[rules]\ntypos = true\n", "1.txt": TYPO };

export default async function (workbench) {
  await workbench.open("1.txt");
  await expectTypo(workbench);
}
