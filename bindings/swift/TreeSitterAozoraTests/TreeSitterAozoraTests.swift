import SwiftTreeSitter
import TreeSitterAozora
import XCTest

final class TreeSitterAozoraTests: XCTestCase {
    func testParsesRuby() throws {
        let parser = Parser()
        try parser.setLanguage(Language(language: tree_sitter_aozora()))
        XCTAssertEqual(
            parser.parse("字《じ》")?.rootNode?.sExpressionString,
            "(document (line (ruby base: (base) reading: (reading))))"
        )
    }
}
