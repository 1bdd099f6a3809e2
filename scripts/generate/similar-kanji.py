"""Prints, as JSON, each kanji of JIS X 0208 with those that look most like it, as a scanner sees them.

Usage: similar-kanji.py NotoSerifCJK-Regular.ttc > ts/corpus/similar-kanji.json. Needs Pillow and NumPy.
"""

import json
import sys

import numpy
from PIL import Image, ImageDraw, ImageFilter, ImageFont

NEIGHBOURS = 3
LEAST_LIKENESS = 0.6
SIZE = 64

font = ImageFont.truetype(sys.argv[1], SIZE)
kanji = "".join(bytes([row, cell]).decode("euc_jp", "ignore") for row in range(0xB0, 0xF5) for cell in range(0xA1, 0xFF))


def picture(character):
    image = Image.new("L", (SIZE, SIZE))
    ImageDraw.Draw(image).text((SIZE / 2, SIZE / 2), character, 255, font, "mm")
    return numpy.asarray(image.filter(ImageFilter.GaussianBlur(2.5)).resize((24, 24)), numpy.float32).ravel()


pictures = numpy.array([picture(character) for character in kanji])
pictures -= pictures.mean(axis=0)
pictures /= numpy.linalg.norm(pictures, axis=1, keepdims=True)
likeness = pictures @ pictures.T
numpy.fill_diagonal(likeness, -1)

rows = {}
for index, own in enumerate(likeness):
    for other in numpy.argsort(-own)[:NEIGHBOURS]:
        if own[other] >= LEAST_LIKENESS:
            first, second = sorted(kanji[index] + kanji[other])
            rows.setdefault(first, set()).add(second)
print(json.dumps([first + "".join(sorted(rows[first])) for first in sorted(rows)], ensure_ascii=False, indent=2))
