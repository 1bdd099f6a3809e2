{
  "variables": {
    # Tree-sitter's C runtime, as node-tree-sitter ships it.
    "runtime_dir": "<!(node -p \"path.join(require.resolve('tree-sitter/package.json'), '../vendor/tree-sitter/lib')\")",
  },
  "targets": [
    {
      "target_name": "tree_sitter_aozora_binding",
      "sources": ["bindings/node/binding.c", "engine/engine.c", "engine/flat_scanner.c", "src/parser.c", "src/scanner.c"],
      "include_dirs": ["engine", "src", "<(runtime_dir)/src", "<(runtime_dir)/include"],
      "defines": ["NDEBUG", "TREE_SITTER_HIDE_SYMBOLS"],
      "cflags_c": ["-std=c11", "-O2", "-fvisibility=hidden"],
      "xcode_settings": { "OTHER_CFLAGS": ["-std=c11", "-O2", "-fvisibility=hidden"] },
      "msvs_settings": { "VCCLCompilerTool": { "AdditionalOptions": ["/std:c11", "/utf-8"] } },
    }
  ]
}
