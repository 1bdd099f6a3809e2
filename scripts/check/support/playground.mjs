/** Types over the whole text of the playground's editor. */
export async function replaceAll(page, text) {
  await page.click(".cm-content");
  await page.keyboard.press("Control+a");
  await page.keyboard.insertText(text);
}
