cmake_minimum_required(VERSION 3.13)
project(tree-sitter-aozora VERSION 0.3.0 LANGUAGES C)

option(BUILD_SHARED_LIBS "Build a shared library" ON)

add_library(tree-sitter-aozora src/parser.c src/scanner.c)
target_include_directories(tree-sitter-aozora PRIVATE src INTERFACE bindings/c)
target_compile_options(tree-sitter-aozora PRIVATE $<$<C_COMPILER_ID:MSVC>:/utf-8>)
set_target_properties(tree-sitter-aozora PROPERTIES C_STANDARD 11 POSITION_INDEPENDENT_CODE ON)

configure_file(bindings/c/tree-sitter-aozora.pc.in tree-sitter-aozora.pc @ONLY)
install(TARGETS tree-sitter-aozora DESTINATION lib)
install(FILES ${CMAKE_CURRENT_BINARY_DIR}/tree-sitter-aozora.pc DESTINATION lib/pkgconfig)
install(DIRECTORY bindings/c/tree_sitter DESTINATION include)
install(DIRECTORY queries/ DESTINATION share/tree-sitter/queries/aozora)
