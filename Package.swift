// swift-tools-version:5.3

import PackageDescription

let package = Package(
    name: "TreeSitterAozora",
    products: [.library(name: "TreeSitterAozora", targets: ["TreeSitterAozora"])],
    dependencies: [
        .package(name: "SwiftTreeSitter", url: "https://github.com/tree-sitter/swift-tree-sitter", from: "0.9.0")
    ],
    targets: [
        .target(
            name: "TreeSitterAozora",
            path: ".",
            sources: ["src/parser.c", "src/scanner.c"],
            resources: [.copy("queries")],
            publicHeadersPath: "bindings/swift",
            cSettings: [.headerSearchPath("src")]
        ),
        .testTarget(
            name: "TreeSitterAozoraTests",
            dependencies: ["SwiftTreeSitter", "TreeSitterAozora"],
            path: "bindings/swift/TreeSitterAozoraTests"
        ),
    ],
    cLanguageStandard: .c11
)
