// A folder that is set up finds a typo, with the model that the extension holds.

import { expectTypo, TYPO } from "../manuscript.mjs";

export const files = { "1.txt": TYPO };

export default async function (workbench) {
  await workbench.open("1.txt");
  await workbench.command("Aozora: Use for This Folder");
  await workbench.notification("Wrote aozora.toml").waitFor();
  await expectTypo(workbench);
}
