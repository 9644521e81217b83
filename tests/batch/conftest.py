"""Workers import their job by name, so the tests must too."""

import sys
from pathlib import Path

sys.path.append(str(Path(__file__).parent))
