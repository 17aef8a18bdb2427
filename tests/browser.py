"""Finding Chromium or Chrome. Set CHROMIUM to use one that is elsewhere."""

import os
import shutil
import sys

_NAMES = (
    os.environ.get("CHROMIUM", "chromium"),
    "chromium-browser",
    "google-chrome",
    "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
)
EXECUTABLE = next(filter(None, map(shutil.which, _NAMES)), None)

if __name__ == "__main__":
    sys.exit(EXECUTABLE is None)
