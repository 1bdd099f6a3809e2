// A text in which @name, or @{name}, stands for a capture, and @@ for the sign itself.

type Template = (textOf: (capture: string) => string) => string;

const SLOT = /@(?:@|\{([^{}]*)\}|([\w.-]*\w))|\$\{?(\w+)/g;

export function templateOf(source: string, names: string[]): Template {
  for (const [slot, braced, bare, foreign] of source.matchAll(SLOT)) {
    const name = braced ?? bare;
    if (name !== undefined && !names.includes(name))
      throw new SyntaxError(
        `${slot} is no capture of the query; it has ${names.map((each) => `@${each}`).join(", ")}.`,
      );
    // As other tools write a capture. It would go into the text as it stands.
    if (names.includes(foreign))
      throw new SyntaxError(`A capture is written @${foreign}, not ${slot}.`);
  }
  return (textOf) =>
    source.replace(SLOT, (slot, braced?: string, bare?: string) => {
      const name = braced ?? bare;
      return name !== undefined ? textOf(name) : slot === "@@" ? "@" : slot;
    });
}
