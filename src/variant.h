// The languages that the one grammar has. They share its tables, and differ in the scanner alone.

#ifndef AOZORA_VARIANT_H_
#define AOZORA_VARIANT_H_

// In the order of VARIANTS in ts/syntax/engine.ts.
enum Variant {
  VARIANT_GUIDE,
  VARIANT_PROSE, // 《…》 is text at the start of a line, and after hiragana or punctuation
  VARIANT_WEB,   // so too, and | is a bar
};

#endif
