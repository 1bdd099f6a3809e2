// first-round.mjs RUNTIME: prints the milliseconds of one round on the JSON list of texts on stdin.

import { json } from "node:stream/consumers";
import { load } from "../dist/toolkit.js";
import { parseAndRender } from "./round.mjs";

const texts = await json(process.stdin);
console.log(parseAndRender(await load({ runtime: process.argv[2] }), texts));
