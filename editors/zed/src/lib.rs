use zed_extension_api::{self as zed, serde_json};

/// `aozora-ts setup zed` writes the installed package's own command here.
const SERVER: &str = include_str!("../server.json");

struct Aozora;

impl zed::Extension for Aozora {
    fn new() -> Self {
        Self
    }

    fn language_server_command(
        &mut self,
        _: &zed::LanguageServerId,
        worktree: &zed::Worktree,
    ) -> zed::Result<zed::Command> {
        let mut args: Vec<String> = serde_json::from_str(SERVER).map_err(|error| error.to_string())?;
        let program = args.remove(0);
        let command = if program.contains(['/', '\\']) { Some(program) } else { worktree.which(&program) };
        Ok(zed::Command {
            command: command.ok_or("aozora-ts is not on the path")?,
            args,
            env: worktree.shell_env(),
        })
    }
}

zed::register_extension!(Aozora);
