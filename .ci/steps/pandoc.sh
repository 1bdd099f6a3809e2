# Ruby survives Pandoc's conversion to EPUB, Word and TeX.
need_debian pandoc
need_build

node dist/cli.js convert corpus/sample.aozora --to pandoc -o out/sample.json
for format in epub docx tex; do pandoc -s -f json out/sample.json -o out/sample.$format; done
grep -q 'ruby{峠}{とうげ}' out/sample.tex
for format in epub docx; do python3 -m zipfile --extract out/sample.$format out/$format; done
grep -rq '<ruby>峠<rt>とうげ' out/epub
for tag in '<w:rubyBase>' '<w:em ' '<w:ind '; do grep -q "$tag" out/docx/word/document.xml; done
python3 -c 'import xml.dom.minidom as dom; dom.parse("out/docx/word/document.xml")'
