PYTHON ?= python3
BIN := .venv/bin
INSTALLED := .venv/installed.stamp
TEST_PACKAGES := tesseract-ocr tesseract-ocr-grc fonts-gfs-artemisia
BOOK := training_data/sample_book
DEMO := build/demo

.PHONY: demo test docs base-model

demo: $(INSTALLED)
	rm -rf $(DEMO)
	mkdir -p $(DEMO)
	$(BIN)/greekglyph train $(BOOK)/truth/train --ocr $(BOOK)/ocr --images $(BOOK)/images -o $(DEMO)/book.greekglyph
	$(BIN)/greekglyph correct $(BOOK)/ocr --model $(DEMO)/book.greekglyph --images $(BOOK)/images -o $(DEMO)/corrected
	$(BIN)/greekglyph evaluate $(BOOK)/truth/test $(DEMO)/corrected --before $(BOOK)/ocr

test: $(INSTALLED)
	@sh .ci/install-packages $(TEST_PACKAGES) || echo "Going on: tests that need them are skipped."
	$(BIN)/ruff check
	$(BIN)/ruff format --check
	$(BIN)/mypy greekglyph benchmarks docs training_data
	$(BIN)/pytest

docs: $(INSTALLED)
	$(BIN)/python docs/make_cli_reference.py

base-model: $(INSTALLED)
	sh .ci/install-packages $$(cat training_data/base_model/packages.txt)
	$(BIN)/python training_data/base_model/build.py

$(INSTALLED): pyproject.toml | $(BIN)/pip
	$(BIN)/pip install --disable-pip-version-check --quiet --editable '.[dev]'
	touch $@

$(BIN)/pip:
	@$(PYTHON) -c 'import sys; sys.exit(sys.version_info < (3, 11))' || \
		{ echo "greekglyph needs Python 3.11 or later: make PYTHON=python3.11" >&2; exit 1; }
	@$(PYTHON) -c 'import ensurepip' 2>/dev/null || sh .ci/install-packages python3-venv
	$(PYTHON) -m venv .venv
