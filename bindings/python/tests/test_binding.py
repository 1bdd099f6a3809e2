import unittest

import tree_sitter_aozora as aozora
from tree_sitter import Language, Parser, Query, QueryCursor


class BindingTest(unittest.TestCase):
    def test_queries_capture(self):
        language = Language(aozora.language())
        root = Parser(language).parse("霧《きり》［＃「霧」は大見出し］\n".encode()).root_node
        for source, name, text in [
            (aozora.HIGHLIGHTS_QUERY, "string", "きり"),
            (aozora.TAGS_QUERY, "name", "霧"),
            (aozora.FOLDS_QUERY, "fold", root.text.decode()),
        ]:
            captures = QueryCursor(Query(language, source)).captures(root)
            self.assertEqual(captures[name][0].text.decode(), text)
