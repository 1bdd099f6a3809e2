import os
from pathlib import Path

from setuptools import Extension, setup
from setuptools.command.build_py import build_py

PACKAGE = "tree_sitter_aozora"


class BuildWithQueries(build_py):
    def run(self) -> None:
        super().run()
        self.copy_tree("queries", str(Path(self.build_lib, PACKAGE, "queries")))


setup(
    packages=[PACKAGE],
    package_dir={"": "bindings/python"},
    package_data={PACKAGE: ["*.pyi", "py.typed"]},
    ext_modules=[
        Extension(
            f"{PACKAGE}._binding",
            [f"bindings/python/{PACKAGE}/binding.c", "src/parser.c", "src/scanner.c"],
            include_dirs=["src"],
            extra_compile_args=["/std:c11", "/utf-8"] if os.name == "nt" else ["-std=c11"],
            define_macros=[("Py_LIMITED_API", "0x030A0000")],
            py_limited_api=True,
        )
    ],
    cmdclass={"build_py": BuildWithQueries},
    # build/ belongs to node-gyp.
    options={"build": {"build_base": "out/python"}, "bdist_wheel": {"py_limited_api": "cp310"}},
)
