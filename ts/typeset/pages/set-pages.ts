import type { Book } from "../../book/book.ts";
import type { Fonts } from "../fonts/font.ts";
import type { Pages } from "../placed.ts";
import type { PageOptions } from "./options.ts";

/** Adds to `book.reports`. It throws a `Failure` for options that are out of range or leave no room. */
export declare function setPages(book: Book, fonts: Fonts, options?: PageOptions): Pages;
