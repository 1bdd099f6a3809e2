// A code-server of its own for each scenario: an empty profile that holds only our extension.

import { execFile, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { promisify } from "node:util";

/** Only what keeps the workbench off the network, and its own welcomes out of the way. */
const QUIET = {
  "workbench.startupEditor": "none",
  "workbench.enableExperiments": false,
  "workbench.tips.enabled": false,
  "workbench.secondarySideBar.defaultVisibility": "hidden",
  "chat.disableAIFeatures": true,
  "extensions.autoCheckUpdates": false,
  "extensions.autoUpdate": false,
  "extensions.ignoreRecommendations": true,
  "git.enabled": false,
  "telemetry.telemetryLevel": "off",
  "update.mode": "none",
};

const command = process.env.CODE_SERVER ?? "code-server";

function invocation(home) {
  // Its own Node must come first on the path, since no extension starts on Node 20.
  const own = process.env.CODE_SERVER ? `${dirname(resolve(command))}:` : "";
  return {
    flags: [
      ...["--config", join(home, "config.yaml")],
      ...["--user-data-dir", join(home, "user")],
      ...["--extensions-dir", join(home, "extensions")],
    ],
    env: {
      ...process.env,
      PATH: own + process.env.PATH,
      EXTENSIONS_GALLERY: "{}",
      XDG_DATA_HOME: join(home, "data"),
    },
  };
}

export async function install(home, vsix) {
  const { flags, env } = invocation(home);
  await promisify(execFile)(command, [...flags, "--install-extension", resolve(vsix)], { env });
}

/** Starts it on a free port. */
export async function serve(home, settings) {
  mkdirSync(join(home, "user/User"), { recursive: true });
  writeFileSync(join(home, "user/User/settings.json"), JSON.stringify({ ...QUIET, ...settings }));
  const { flags, env } = invocation(home);
  const off = ["telemetry", "update-check", "workspace-trust", "proxy"];
  const local = ["--bind-addr", "127.0.0.1:0", "--auth", "none"];
  // A group of its own, so that its extension host and our server end with it.
  const child = spawn(command, [...flags, ...local, ...off.map((name) => `--disable-${name}`)], {
    env,
    detached: true,
  });
  const kill = () => {
    if (child.pid && child.exitCode === null && child.signalCode === null)
      process.kill(-child.pid, "SIGKILL");
  };
  process.once("exit", kill);

  let log = "";
  const url = await new Promise((listening, failed) => {
    const read = (chunk) => {
      log += chunk;
      const [, address] = /listening on (http:\/\/127\.0\.0\.1:\d+)\//.exec(log) ?? [];
      if (address) listening(address);
    };
    child.stdout.on("data", read);
    child.stderr.on("data", read);
    child.on("error", failed);
    child.on("exit", () => failed(new Error(`code-server ended:\n${log}`)));
  });
  const ended = once(child, "exit");
  return {
    url,
    async stop() {
      process.off("exit", kill);
      kill();
      await ended;
    },
  };
}
