import { EditorView } from "@codemirror/view";
import { settled } from "../ts/assist/settled.ts";
import { COUNT } from "../ts/assist/words.ts";
import { composeKana } from "../ts/encoding/input.ts";
import type { ParamsOf } from "../ts/lsp/protocol.ts";
import { filled } from "../ts/report/words.ts";
import { rememberChoices } from "./choices.ts";
import { receiveDiagnostics } from "./editor/diagnostics.ts";
import { settingsChanged } from "./editor/following.ts";
import { stateFor } from "./editor/state.ts";
import { request } from "./editor/sync.ts";
import { mountTools } from "./editor/tools.ts";
import { labelPage } from "./labels.ts";
import type { Desk, Settings, ShownChapter } from "./manuscript/desk.ts";
import { mountManuscript } from "./manuscript/mount.ts";
import { element, showError, shown } from "./page.ts";
import { showFindings } from "./panes/findings.ts";
import { jumpOnClick } from "./panes/preview.ts";
import { arrangePanes, showPane } from "./panes/show.ts";
import { startServer } from "./server.ts";
import { forServer, fromServer, onSwitch, showSettings } from "./settings.ts";

/** The build fills this in from corpus/sample.aozora. */
declare const SAMPLE: string;

async function showCount(view: EditorView): Promise<void> {
  // The preview says why a text cannot be read.
  const count = await request(view, "aozora/count", {}).catch(() => undefined);
  element("count").textContent = count
    ? shown(filled(COUNT, { characters: count.characters, sheets: count.sheets }))
    : "";
}

async function start(): Promise<void> {
  const server = await startServer();
  const view = new EditorView({ parent: element("editor") });
  let desk: Desk | undefined;
  let format: ShownChapter["format"] = "aozora";

  const refresh = settled(async () => {
    if (desk) await Promise.all([showPane(view, desk, format), showCount(view)]).catch(showError);
  }, 40);
  const listener = EditorView.updateListener.of(({ docChanged, selectionSet }) => {
    if (docChanged) desk?.edited();
    if (docChanged || selectionSet) refresh();
  });

  function follow(settings: Settings): void {
    showSettings(settings);
    const aozora = forServer(settings);
    void server?.sendNotification("workspace/didChangeConfiguration", { settings: { aozora } });
    view.dispatch({ effects: settingsChanged.of(null) });
    refresh();
  }

  server?.onNotification(
    "textDocument/publishDiagnostics",
    receiveDiagnostics(view, (findings) => showFindings(view, findings)),
  );
  const mounted = await mountManuscript({
    toolbar: element("toolbar"),
    sample: SAMPLE,
    text: () => view.state.doc.toString(),
    show(chapter, settings) {
      format = chapter.format;
      view.setState(stateFor({ ...chapter, text: composeKana(chapter.text) }, server, listener));
      showFindings(view, []);
      follow(settings);
    },
  });
  desk = mounted;

  const change = (settings: Partial<Settings>): void => {
    mounted.changeSettings(settings);
    follow(mounted.settings());
  };
  onSwitch(() => mounted.settings(), change);
  server?.onRequest("aozora/changeSetting", (params: ParamsOf<"aozora/changeSetting">) => {
    change(fromServer(params));
    return null;
  });
  mountTools(view);
  jumpOnClick(view);
  for (const id of ["output", "layouts"]) element(id).addEventListener("input", refresh);
  refresh();
}

labelPage();
// A phone has room for one side at a time.
if (matchMedia("(max-width: 700px)").matches) element("layout-editor").click();
rememberChoices(["layout", "pane", "format", "pattern"]);
arrangePanes();
for (const id of ["tabs", "layouts"]) element(id).addEventListener("input", arrangePanes);
start().catch(showError);
