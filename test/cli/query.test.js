import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { zipSync } from "fflate";
import iconv from "iconv-lite";
import { describe, expect, test } from "vitest";
import { cli } from "../command.js";
import { folder } from "../folder.js";

test("query takes a pattern or a file", () => {
  const input = "一\n字《じ》";
  expect(cli(["query", "(reading) @r", "-"], { input }).stdout).toBe("<stdin>:2:3: @r じ\n");
  expect(cli(["query", "queries/tags.scm", "corpus/sample.aozora"]).stdout).toContain(
    "@name 点と線",
  );
  expect(cli(["query", "(rubi) @r", "-"], { input }).status).toBe(2);
});

const RUBY = "(ruby base: (_) @base reading: (_) @reading)";
const WORK =
  "霧の朝\n峠の人\n\n深い霧《きり》の｜峠道《とうげみち》を行く［＃「行く」に傍点］。\n\n底本：「本」社\n";

describe("--matches", () => {
  const run = (...args) =>
    cli(["query", ...args, "12_ruby_3.txt"], { cwd: folder({ "12_ruby_3.txt": WORK }) }).stdout;

  test("gives the work, the place and a column for each capture", () => {
    expect(run(RUBY, "--matches")).toBe(
      "12\t霧の朝\t峠の人\t12_ruby_3.txt:4:3\t霧\tきり\n12\t霧の朝\t峠の人\t12_ruby_3.txt:4:10\t峠道\tとうげみち\n",
    );
    expect(JSON.parse(run(RUBY, "--matches", "--json"))[1]).toMatchObject({
      id: "12",
      author: "峠の人",
      line: 4,
      captures: { base: "峠道", reading: "とうげみち" },
    });
    expect(run(RUBY, "--matches", "--csv", "--plain", "--context", "2").split("\r\n", 2)).toEqual([
      "\uFEFFid,title,author,file,line,column,before,base,reading,after",
      "12,霧の朝,峠の人,12_ruby_3.txt,4,3,深い,霧,きり,の峠",
    ]);
    expect(run(RUBY, "--matches", "--count", "--csv")).toBe(
      "\uFEFFcount,base,reading\r\n1,霧,きり\r\n1,峠道,とうげみち\r\n",
    );
    expect(run("(gaiji) @g", "--matches", "--json")).toBe("[]\n");
  });

  test("a cell stays text, and a capture takes no other column's name", () => {
    const { stdout } = cli(["query", "(reading) @line", "--matches", "--csv", "-"], {
      input: '字《=A1,"》',
    });
    expect(stdout).toBe(
      '\uFEFFid,title,author,file,line,column,capture_line\r\nstdin,,,<stdin>,1,3,"\'=A1,"""\r\n',
    );
  });
});

test.each([
  ["(ruby) @a", "前の｜赤い字《じ》の後", "前の【赤い字】の後"],
  ["(reading) @a", "前の字《※［＃米印、1-2-8］じ》の後", "前の【※じ】の後"],
  ["(emphasis target: (_) @a)", "霧《きり》の朝［＃「朝」に傍点］の峠《とうげ》", "霧の【朝】の峠"],
  ["(emphasis) @a", "霧の朝［＃「朝」に傍点］の峠", "霧の【朝】の峠"],
  ["(gaiji) @a", "あの※［＃「さんずい＋墨」、第3水準1-87-25］東", "あの【濹】東"],
  ["(address) @a", "あの※［＃「さんずい＋墨」、第3水準1-87-25］東", "あの【第3水準1-87-25】東"],
  ["(line) @a", "霧《きり》［＃注］の朝\n", "霧の朝"],
])("--plain reads %s without notation", (query, input, expected) => {
  expect(
    cli(["query", query, "--plain", "--context", "5", "-"], { input }).stdout.split("@a ")[1],
  ).toBe(`${expected}\n`);
});

describe("--rewrite", () => {
  function rewritten(query, template, text) {
    const cwd = folder({ "a.txt": text });
    const { stderr, status } = cli(["query", query, "--rewrite", template, "--write", "a.txt"], {
      cwd,
    });
    const bytes = readFileSync(join(cwd, "a.txt"));
    return { stderr, status, bytes, text: String(bytes) };
  }
  const DROP = '(ruby base: (_) @base (#any-of? @base "霧" "東京"))';

  test("shows a diff, and writes only when told", () => {
    const cwd = folder({ "a.txt": WORK });
    const { stdout, stderr, status } = cli(["query", DROP, "--rewrite", "@base", "a.txt"], { cwd });
    expect(stdout).toContain("\n+深い霧の｜峠道《とうげみち》");
    expect([stderr, status]).toEqual(["--write would rewrite 1 match in 1 of 1 file\n", 0]);
    expect(readFileSync(join(cwd, "a.txt"), "utf8")).toBe(WORK);
  });

  test.each([
    [DROP, "@base", "｜霧《きり》と雨《あめ》", "霧と雨《あめ》"],
    [DROP, "@base", "新｜東京《とうきょう》駅《えき》", "新東京｜駅《えき》"],
    [DROP, "@{base}《よみ》", "新｜東京《とうきょう》", "新｜東京《よみ》"],
    [
      '(emphasis (keyword) @match (#eq? @match "に傍点"))',
      "に丸傍点",
      "空［＃「空」に傍点］",
      "空［＃「空」に丸傍点］",
    ],
    ["(note) ; all of them", "", "空［＃注］\r\n雲", "空\r\n雲"],
    ["(page_break) @b", "@b\n@@", "［＃改ページ］\r\n", "［＃改ページ］\r\n@\r\n"],
    ["(container)", "", "前\n［＃ここから太字］\n字\n［＃ここで太字終わり］\n後", "前\n後"],
    ["(line) @l", "「@l」", "一\r\n\r\n二", "「一」\r\n「」\r\n「二」"],
    ["(line (ruby base: (_) @b))", "@b", "霧《きり》\r二\r", "霧\r二\r"],
    ["(line) @l", "@l@l", "一\n二", "一\n一\n二\n二"],
    ["(line) @l", "@l＊\n", "一\n二\n", "一\n＊\n二\n＊\n"],
    ['(ruby base: (_) @b (#set! a "b"))', "@{$}1@{＠}b@b", "霧《きり》", "$1＠b霧"],
  ])("%s as %j", (query, template, before, after) => {
    expect(rewritten(query, template, before).text).toBe(after);
  });

  test("overlapping matches are applied once, and reported", () => {
    const { text, stderr } = rewritten("[(ruby) (reading)] @a", "(@a)", "\n霧《きり》");
    expect(text).toBe("\n(霧《きり》)");
    expect(stderr).toContain("a.txt:2: a match overlaps another");
  });

  test("a mistake that it brings in is reported", () => {
    expect(rewritten("(line (text) @match)", "雲", "空［＃「空」に傍点］").stderr).toContain(
      "a.txt:1: the rewrite brings in a mistake: target-not-found",
    );
  });

  test("the encoding stays, and a character that it lacks stops the write", () => {
    const bytes = iconv.encode("深い霧《きり》の朝である。\r\n", "cp932");
    expect(iconv.decode(rewritten(DROP, "@base", bytes).bytes, "cp932")).toBe(
      "深い霧の朝である。\r\n",
    );
    expect(rewritten(DROP, "😀", bytes)).toMatchObject({ status: 1, bytes });
    expect(rewritten(DROP, "@base", Buffer.from(zipSync({ "a.txt": bytes }))).stderr).toContain(
      "A zip is not rewritten",
    );
  });

  test.each([
    [DROP, "@bse", "The query has no capture @bse; it has @base, @match."],
    [DROP, "$base", "A capture is written @base, not $base."],
    [DROP, "＠base", "＠base is not a capture"],
    [DROP, "@ｂａｓｅ", "@ｂａｓｅ is not a capture"],
    [DROP, "$1", "write @{$}1"],
    [DROP, "\\1", "\\1 is not a capture"],
    ['((ruby) @r (#eq! @r "x"))', "", "#eq! is not evaluated"],
    ["((ruby) @r (#is-not? local))", "", "#is-not? is not evaluated"],
    ['(ruby) @r (#eq? @r "x")', "", "A predicate holds only inside"],
  ])("%s as %j is refused", (query, template, message) => {
    expect(rewritten(query, template, WORK)).toMatchObject({
      status: 2,
      text: WORK,
      stderr: expect.stringContaining(message),
    });
  });
});

describe("Markdown", () => {
  const TEXT =
    "---\ntitle: 霧《きり》\n---\n\n**霧**《きり》と`霧《きり》`と[霧《きり》](霧《きり》.md)\n\n```\n霧《きり》\n```\n\n<ruby>霧<rt>きり</rt></ruby>\n";

  test("is searched in its prose, and shown without markup", () => {
    const cwd = folder({ "a.md": TEXT });
    const found = (...args) =>
      JSON.parse(cli(["query", ...args, "--json", "a.md"], { cwd }).stdout);
    expect(found("(base) @b").map(({ line, text }) => line + text)).toEqual(["5霧", "5霧", "11霧"]);
    expect(found("(line (ruby)) @l")[0].text).toBe("霧《きり》と霧《きり》と霧《きり》\n");
    expect(found("(text) @t", "--plain").map(({ text }) => text)).toEqual(["とと"]);
  });

  test("is rewritten in its prose, and the rest is reported", () => {
    const cwd = folder({ "a.md": TEXT });
    const { stderr } = cli(["query", RUBY, "--rewrite", "@base", "--write", "a.md"], { cwd });
    expect(readFileSync(join(cwd, "a.md"), "utf8")).toBe(
      TEXT.replace("**《きり》", "**").replace("[霧《きり》]", "[霧]"),
    );
    expect(stderr).toContain("a.md:11: a match is not rewritten");
  });
});

describe("a project's rules", () => {
  const FILES = {
    "aozora.toml":
      '[[queries]]\nfile = "rules/easy-ruby.scm"\nmessage = "@base needs no ruby"\nseverity = "error"\nrewrite = "@base"\nsafe = true\n\n[[queries]]\nfile = "rules/open.scm"\nmessage = "Open"\n',
    "rules/easy-ruby.scm": '(ruby base: (_) @base (#eq? @base "霧"))',
    "rules/open.scm": "(container !closer)",
    "a.txt":
      "朝の霧《きり》雨《あめ》\n［＃ここから２字下げ］\n一\n［＃ここから３字下げ］\n二\n［＃ここで字下げ終わり］\n",
  };
  const found = (cwd, ...args) =>
    JSON.parse(cli(["check", "--json", "a.txt", ...args], { cwd }).stdout).map(
      ({ code, severity, message, line, column }) =>
        `${line}:${column} ${severity} ${code} ${message}`,
    );

  test("show in check like ours, can be turned off, and are fixed", () => {
    const cwd = folder(FILES);
    expect(found(cwd)).toEqual(["1:3 error easy-ruby 霧 needs no ruby", "2:1 warning open Open"]);
    expect(found(cwd, "--rules", "no-open")).toHaveLength(1);
    expect(found(cwd, "--fix")).toEqual(["2:1 warning open Open"]);
    expect(readFileSync(join(cwd, "a.txt"), "utf8")).toMatch(/^朝の霧｜雨《あめ》\n/);
  });

  test("fixes side by side leave no bar without its ruby", () => {
    const cwd = folder({ ...FILES, "a.txt": "朝の霧《きり》霧《きり》霧《きり》と雨\n" });
    found(cwd, "--fix");
    expect(readFileSync(join(cwd, "a.txt"), "utf8")).toBe("朝の霧霧霧と雨\n");
  });

  test("SARIF describes them, keeps braces as text, and records an unreadable file", () => {
    const toml = FILES["aozora.toml"].replace("needs no ruby", "costs $1 {0}");
    const cwd = folder({ ...FILES, "aozora.toml": toml, "b.txt": "字［＃「字」に防点］" });
    const [{ tool, results, invocations }] = JSON.parse(
      cli(["check", "--format", "sarif", "a.txt", "b.txt", "none.txt"], { cwd }).stdout,
    ).runs;
    expect(results[0].message.text).toContain("霧 costs $1 {{0}}");
    const described = tool.driver.rules.filter(
      (rule) => rule.fullDescription.text && rule.help.text,
    );
    expect(described.map(({ id }) => id)).toEqual(["near-miss", "easy-ruby", "open"]);
    expect(invocations).toMatchObject([
      {
        executionSuccessful: false,
        toolExecutionNotifications: [
          {
            level: "error",
            locations: [{ physicalLocation: { artifactLocation: { uri: "none.txt" } } }],
          },
        ],
      },
    ]);
  });

  test.each([
    ["rules/easy-ruby.scm", '((base) @base (#eq! @base "霧"))', /easy-ruby.scm: #eq! is not/],
    ["rules/open.scm", "(contaner)", /open.scm: The query is not valid at line 1, column 2/],
    [
      "aozora.toml",
      `${FILES["aozora.toml"]}severty = "error"`,
      /aozora.toml:8: "severty" is not a setting/,
    ],
    [
      "aozora.toml",
      '\n[[queries]]\nfile = "none.scm"\nmessage = "x"',
      /aozora.toml:2: none.scm: No such file/,
    ],
    [
      "aozora.toml",
      '[[queries]]\nfile = "near-miss.scm"\nmessage = "x"',
      /already one named near-miss/,
    ],
  ])("a fault in %s is named", (file, text, message) => {
    const cwd = folder(FILES);
    writeFileSync(join(cwd, file), text);
    expect(cli(["check", "a.txt"], { cwd })).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(message),
    });
  });
});
