// CodeMirror's own words, which it looks up by their English.

import { EditorState } from "@codemirror/state";
import { locale } from "../page.ts";

// biome-ignore format: a table
const JAPANESE = {
  Find: "検索", Replace: "置換後の文字列", next: "次へ", previous: "前へ", all: "すべて選択",
  "match case": "大文字と小文字を区別", regexp: "正規表現", "by word": "単語単位",
  replace: "置換", "replace all": "すべて置換", close: "閉じる",
  "current match": "現在の一致箇所", "on line": "行番号",
  "replaced $ matches": "$ 件を置換しました", "replaced match on line $": "$ 行目を置換しました",
  "Go to line": "行へ移動", go: "移動", Completions: "候補",
  "Fold line": "折りたたむ", "Unfold line": "展開する", unfold: "展開する", "folded code": "折りたたまれた本文",
  "Folded lines": "折りたたんだ行", "Unfolded lines": "展開した行", to: "から",
  "Control character": "制御文字", "Selection deleted": "選択範囲を削除しました",
};

export const phrases = EditorState.phrases.of(locale === "ja" ? JAPANESE : {});
