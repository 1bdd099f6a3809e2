import { describe, expect, test } from "vitest";
import { shape } from "../helpers.js";

const cases = (name, rows) =>
  describe(name, () => {
    test.each(rows)("%s", (source, expected) => expect(shape(source)).toBe(expected));
  });

const DOTS = "emphasis:sesame:right";

// biome-ignore format: a table
cases("the base of a ruby", [
  ["山の霧《きり》", "山のruby{霧|きり}"],
  ["は佐々木〆〇ヶ原《よみ》", "はruby{佐々木〆〇ヶ原|よみ}"],
  ["の𩸽定食《ほっけ》と辻\u{E0100}堂《つじどう》", "のruby{𩸽定食|ほっけ}とruby{辻\u{E0100}堂|つじどう}"],
  ["a rock-and-roll《ロック》 Mr.《ミスター》", "a ruby{rock-and-roll|ロック} ruby{Mr.|ミスター}"],
  ["赤いコーヒー《珈琲》", "赤いruby{コーヒー|珈琲}"],
  ["の※［＃「さんずい＋墨」、第3水準1-87-25］東《ぼくとう》", "のruby{濹東|ぼくとう}"],
  ["※［＃二の字点、1-2-22］｜青い空《そら》", "〻ruby{青い空|そら}"],
  ["｜読［＃レ］書《しょをよむ》", "ruby{読kaeriten{レ}書|しょをよむ}"],
  ["の睛［＃「睛」はママ］《はれ》", "のruby{睛note{「睛」はママ}|はれ}"],
  ["｜<i>&lt;《\"》", "ruby{&lt;i&gt;&amp;lt;|&quot;}"],
  ["え゛、ん゛", "え゛、ん゛"],
  ["｜字《》", "｜字《》"],
]);

// biome-ignore format: a table
cases("characters", [
  ["※［＃「口＋世」、U+546D、1-2］※［＃「人」、第4水準2-1-23］", "呭亼"],
  ["※［＃半濁点付き平仮名か、1-4-87］", "か゚"],
  ["字※［＃始め二重山括弧］じ※［＃終わり二重山括弧、1-1-53］", "字《じ》"],
  ["※［＃始め角括弧、1-1-46］※［＃井げた、1-1-84］改丁※［＃終わり角括弧、1-1-47］", "［＃改丁］"],
  ["※［＃「雨／峠」、3-12］", "※"],
  ["第2［＃「2」はローマ数字、1-13-22］章", "第Ⅱ章"],
  ["いろ／＼しみ／″＼", "いろ〳〵しみ〴〵"],
  ["〔Franc,ois, Stras&e, AE&sop, !@Si'!〕", "François, Straße, Æsop, ¡Sí!"],
  ["〔l'e'te', c'est; amis, Kos'ciuszko, don't〕", "l'été, c'est; amis, Kościuszko, don't"],
  ["〔注〕と〔ab〕", "〔注〕と〔ab〕"],
  ["〔Il a\ne'te'\nla`〕。", "Il a/été/là。"],
  ["〔e'te'\nyes: a'", "〔été/yes: a'"],
]);

// biome-ignore format: a table
cases("forward references", [
  ["青い空［＃「空」に傍点］", `青い${DOTS}{空}`],
  ["空と空と海［＃「空」の左に波線］", "空とemphasis:wavy-line:left{空}と海"],
  ["の※［＃「雨／峠」、3-12］山［＃「※［＃「雨／峠」、3-12］山」に傍点］", `の${DOTS}{※山}`],
  ["｜青い空《そら》だ［＃「空だ」に傍点］", `ruby{青い${DOTS}{空}|そら}${DOTS}{だ}`],
  ["［＃２字下げ］夜の港《みなと》［＃「夜の港」は小見出し］", "indent:2{heading:3:normal{夜のruby{港|みなと}}}"],
  ["｜港［＃「港」は大見出し］《みなと》", "heading:1:normal{ruby{港|みなと}}"],
  ["ゆる／＼［＃「ゆる／＼」に傍点］", `${DOTS}{ゆる〳〵}`],
  ["港《みなと》へ［＃「港《みなと》へ」は太字］", "bold:bold{ruby{港|みなと}へ}"],
  ["朝から晩まで［＃「朝」～「晩」に傍点］", `${DOTS}{朝から晩}まで`],
  ["生と死［＃「生」「死」に傍点］", `${DOTS}{生}と${DOTS}{死}`],
  ["12［＃「12」は縦中横、行右小書き］", "script:right{upright{12}}"],
  ["空［＃「空」に傍点、位置はママ］", `${DOTS}{空}note{「空」に傍点、位置はママ}`],
  ["一里［＃「里」に「マイル」の注記］", "一side_note:right{里|マイル}"],
  ["革命［＃「革命」に「×」の傍記］", "side_note:right{革命|××}"],
  ["将《まさ》［＃「将」の左に「す」のルビ］", "left_ruby:left{ruby{将|まさ}|す}"],
  ["雪だ。［＃「霜」に傍点］", "雪だ。note{「霜」に傍点}"],
]);

// biome-ignore format: a table
cases("ranges", [
  ["［＃太字］甲［＃傍点］乙［＃太字終わり］丙［＃傍点終わり］", `bold:bold{甲${DOTS}{乙}}${DOTS}{丙}`],
  ["［＃斜体］［＃中見出し］題［＃中見出し終わり］［＃斜体終わり］", "heading:2:normal{italic{題}}"],
  ["［＃注記付き］里［＃「マイル」の注記付き終わり］", "side_note:right{里|マイル}"],
  ["式は［＃ここから横組み］1+1［＃ここで横組み終わり］だ", "式はhorizontal{1+1}だ"],
  ["甲［＃太字］乙\n丙", "甲bold:bold{乙}/丙"],
  ["結び［＃地から２字上げ］名", "結びalign_end:2{名}"],
]);

// biome-ignore format: a table
cases("containers", [
  ["［＃ここから１字下げ］\n甲\n［＃ここから五字下げ］\n乙\n［＃ここで字下げ終わり］\n丙", "indent:1[甲/]indent:5[乙/]丙"],
  ["［＃ここから２字下げ、横書き］\n甲\n［＃ここで字下げ、横書き終わり］\n乙", "indent:2[horizontal[甲/]]乙"],
  ["［＃ここから２字下げ、２０字詰め］\n甲\n［＃ここで字下げ終わり］\n乙", "indent:2[line_width:20[甲/]]乙"],
  ["［＃ここから改行天付き、折り返して２字下げ］\n甲\n［＃ここで字下げ終わり］", "indent:0:2[甲/]"],
  ["［＃ここから罫囲み］\n［＃ここから２段組］\n甲\n［＃ここで段組、罫囲み終わり］\n乙", "box[columns:2[甲/note{ここで段組、罫囲み終わり}/]]乙"],
  ["［＃ここから？字下げ］\n甲\n［＃ここで字下げ終わり］", "note{ここから？字下げ}/甲"],
  ["［＃罫囲み］\n甲\n［＃罫囲み終わり］", "box[甲/]"],
  ["［＃ここから２字下げ］甲\n乙［＃ここで字下げ終わり］\n丙", "indent:2[甲/乙/]丙"],
  ["［＃天から２字下げ］\n甲\n［＃２字下げ］\n乙", "/甲//乙"],
  ["［＃改丁］　\n［＃ここから太字］ \n甲", "break:leaf/bold:bold[甲/]"],
]);
