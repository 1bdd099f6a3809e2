fn main() {
    cc::Build::new()
        .std("c11")
        .include("src")
        .flag_if_supported("-utf-8")
        .files(["src/parser.c", "src/scanner.c"])
        .compile("tree-sitter-aozora");
    println!("cargo:rerun-if-changed=src");
}
