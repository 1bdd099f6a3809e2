import { expect, test } from "vitest";
import { PAGE_CHOICES } from "../../ts/typeset/choices.ts";

test.each([
  ["文庫", "bunko"],
  ["A6", "bunko"],
  ["新書判", "shinsho"],
  ["Ａ５サイズ", "a5"],
  ["B5", [182, 257]],
  ["判", undefined],
  ["B7", undefined],
])("the paper %s is %j", (name, paper) => expect(PAGE_CHOICES.paper.read(name)).toEqual(paper));
