# A PDF holds its text, its fonts and its outline.
need_debian poppler-utils
need_browser
need_build

node scripts/check/pdf.mjs
