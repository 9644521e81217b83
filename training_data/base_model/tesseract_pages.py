"""Pages as Tesseract reads them, kept in a folder."""

import os
import subprocess
from pathlib import Path


def read_by_tesseract(scan: Path, languages: str, folder: Path) -> Path:
    output = folder / f"{scan.stem}.xml"
    if not output.exists():
        folder.mkdir(parents=True, exist_ok=True)
        command = ["tesseract", str(scan), "-", "-l", languages, "alto"]
        alone = os.environ | {"OMP_THREAD_LIMIT": "1"}
        output.write_bytes(
            subprocess.run(command, check=True, capture_output=True, env=alone).stdout
        )
    return output
