from tools.markdown import DOCS
from tools.validation import pages

for name, text in pages().items():
    (DOCS / name).write_text(text, encoding="utf-8")
