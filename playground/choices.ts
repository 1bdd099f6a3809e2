// How the page was left: its layout, its pane, the format and the query. A draft keeps its own settings.

const KEY = "aozora-playground-choices";

function stored(): Record<string, unknown> {
  try {
    return { ...JSON.parse(localStorage.getItem(KEY) ?? "{}") };
  } catch {
    return {};
  }
}

/** Gives each named field of the form its last value, and keeps the values that follow. */
export function rememberChoices(names: string[]): void {
  const choices = stored();
  for (const name of names) {
    const last = choices[name];
    for (const field of document.querySelectorAll<HTMLInputElement>(`[name=${name}]`)) {
      if (field.type === "radio") field.checked ||= field.value === last;
      else if (typeof last === "string") field.value = last;
      if (field instanceof HTMLSelectElement && field.selectedIndex < 0) field.selectedIndex = 0;
      field.addEventListener("input", () => {
        try {
          localStorage.setItem(KEY, JSON.stringify({ ...stored(), [name]: field.value }));
        } catch {
          // The choice still holds for this visit, and the draft tells of a storage that fails.
        }
      });
    }
  }
}

export const chosen = (name: string): string =>
  document.querySelector<HTMLInputElement>(`[name=${name}]:checked`)?.value ?? "";
