# A PDF holds its text, its outline and fonts of each kind, and suits a print shop.
need_debian poppler-utils qpdf fonts-noto-cjk fonts-ipaexfont-mincho fonts-morisawa-bizud-mincho
need_build

node scripts/check/pdf.mjs
