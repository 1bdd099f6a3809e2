// @ts-check

/**
 * @typedef {object} Mark
 * @property {string} name What the API calls it.
 * @property {string[]} words The guide's word first, then other spellings in the library.
 * @property {string} className The specification's class, after `aozora-bouten-`.
 * @property {string} [dot] A value of CSS `text-emphasis-style`.
 * @property {string} [line] A value of CSS `text-decoration-style`.
 */

/** Every 傍点 and 傍線. @type {Mark[]} */
// biome-ignore format: one row per mark
export const MARKS = [
  { name: "sesame", words: ["傍点"], className: "goma", dot: "filled sesame" },
  { name: "white-sesame", words: ["白ゴマ傍点"], className: "shirogoma", dot: "open sesame" },
  { name: "circle", words: ["丸傍点", "黒丸傍点"], className: "maru", dot: "filled circle" },
  { name: "white-circle", words: ["白丸傍点", "傍点（白丸）"], className: "shiromaru", dot: "open circle" },
  { name: "triangle", words: ["黒三角傍点"], className: "kurosankaku", dot: "filled triangle" },
  { name: "white-triangle", words: ["白三角傍点"], className: "shirosankaku", dot: "open triangle" },
  { name: "double-circle", words: ["二重丸傍点", "傍点◎"], className: "nijumaru", dot: "open double-circle" },
  { name: "fisheye", words: ["蛇の目傍点"], className: "janome", dot: "filled double-circle" },
  { name: "cross", words: ["ばつ傍点", "×傍点"], className: "batsu", dot: '"×"' },
  { name: "line", words: ["傍線"], className: "bosen", line: "solid" },
  { name: "double-line", words: ["二重傍線"], className: "nijubosen", line: "double" },
  { name: "dotted-line", words: ["鎖線"], className: "kusarisen", line: "dotted" },
  { name: "dashed-line", words: ["破線"], className: "hasen", line: "dashed" },
  { name: "wavy-line", words: ["波線"], className: "namisen", line: "wavy" },
];

const BY_NAME = new Map(MARKS.map((mark) => [mark.name, mark]));

/** @param {string} name */
export const markNamed = (name) => BY_NAME.get(name);
