PYTHON ?= python3
BIN := .venv/bin
PLAIN := .venv/plain.stamp
DEVELOPER := .venv/developer.stamp
EVERYTHING := .venv/everything.stamp
TEST_PACKAGES := tesseract-ocr tesseract-ocr-grc tesseract-ocr-lat fonts-gfs-artemisia fonts-noto-core \
	chromium libmagic1 poppler-utils qpdf djvulibre-bin firefox-esr xvfb xdotool x11-xkb-utils
BOOK := training_data/sample_book
DEMO := build/demo
# Their newest releases have no wheels for older Macs. With `:all:`, uv would not build greekglyph.
WHEELS := $(addprefix --only-binary=,llvmlite numba opencv-python-headless pikepdf)
# Several times quicker than pip on the 200 packages that the extras come to. Where Python may not
# write bytecode, each command would compile its libraries again, so that is done here.
INSTALL := $(BIN)/uv pip install --quiet --compile-bytecode $(WHEELS) --python $(BIN)/python --editable
LINT := $(BIN)/ruff check && $(BIN)/ruff format --check && $(BIN)/lint-imports && $(BIN)/mypy
# A file's tests stay in one process, since they share a browser or a trained model.
PYTEST := $(BIN)/pytest --numprocesses auto --maxprocesses 4 --dist loadfile

.PHONY: demo check test test-packages mac-wheels docs model-sources base-model line-finder hand-models role-network

demo: $(PLAIN)
	rm -rf $(DEMO)
	mkdir -p $(DEMO)
	$(BIN)/greekglyph train $(BOOK)/truth/train --ocr $(BOOK)/ocr --images $(BOOK)/images -o $(DEMO)/book.greekglyph
	$(BIN)/greekglyph correct $(BOOK)/ocr --model $(DEMO)/book.greekglyph --images $(BOOK)/images -o $(DEMO)/corrected
	$(BIN)/greekglyph evaluate $(BOOK)/truth/test $(DEMO)/corrected --before $(BOOK)/ocr
	$(BIN)/greekglyph ocr $(BOOK)/images --model $(DEMO)/book.greekglyph --engine builtin --to pdf -o $(DEMO)/searchable.pdf
	@echo "Open $(DEMO)/searchable.pdf, and search it for Greek."

check: $(DEVELOPER)
	$(LINT)
	$(PYTEST) -m "not slow and not extra"

test: | $(BIN)/pip
	@echo "This installs, where they are missing:"
	@echo "  with apt-get, through sudo unless you are root: $(TEST_PACKAGES)"
	@echo "  into .venv: every extra, about 9 GB with Kraken's PyTorch"
	@$(MAKE) --no-print-directory --jobs 2 test-packages $(EVERYTHING)
	$(BIN)/pip check
	$(LINT)
	$(PYTEST)

test-packages:
	@sh .ci/install-packages $(TEST_PACKAGES) || \
		{ [ "$$CI" != true ] && echo "Going on: tests that need them are skipped."; }

# Resolves the README's install line for each Mac. pikepdf has no wheel for the one left out.
mac-wheels: | $(BIN)/uv
	@for chip in x86_64 aarch64; do for macos in 13 14; do for python in 3.11 3.12 3.13; do \
		[ "$$chip $$macos $$python" = "aarch64 13 3.13" ] && continue; \
		pins=$$(MACOSX_DEPLOYMENT_TARGET=$$macos.0 $(BIN)/uv pip compile pyproject.toml --quiet \
			--extra cluster --extra heic --only-binary :all: --prerelease disallow \
			--python-platform $$chip-apple-darwin --python-version $$python) || exit 1; \
		echo "$$chip, macOS $$macos, Python $$python:" \
			$$(echo "$$pins" | grep -E '^(llvmlite|onnxruntime|opencv.*|pikepdf|pypdfium2|tensorflow)=='); \
	done; done; done

docs: $(PLAIN)
	$(BIN)/python docs/make_cli_reference.py

model-sources: $(DEVELOPER)
	sh .ci/install-packages $$(cat training_data/base_model/packages.txt)

base-model: model-sources
	$(BIN)/python training_data/base_model/build.py
	$(BIN)/python training_data/base_model/fit_weights.py --models text

line-finder: model-sources
	$(BIN)/python training_data/base_model/build_line_finder.py
	$(BIN)/python training_data/base_model/fit_weights.py --models text

hand-models: model-sources
	$(BIN)/python training_data/base_model/build_hand_finder.py
	$(BIN)/python training_data/base_model/build_hand_model.py

role-network: $(DEVELOPER)
	$(BIN)/python training_data/base_model/build_role_network.py

$(PLAIN): pyproject.toml | $(BIN)/uv
	$(INSTALL) .
	touch $@

$(DEVELOPER): pyproject.toml | $(BIN)/uv
	$(INSTALL) '.[dev]'
	touch $@ $(PLAIN)

$(EVERYTHING): pyproject.toml | $(BIN)/uv
	$(INSTALL) '.[cluster,dev,kraken,ocrd]'
	touch $@ $(PLAIN) $(DEVELOPER)

$(BIN)/uv: | $(BIN)/pip
	$(BIN)/pip install --disable-pip-version-check --quiet uv

$(BIN)/pip:
	@$(PYTHON) -c 'import sys; sys.exit(sys.version_info < (3, 11))' || \
		{ echo "greekglyph needs Python 3.11 or later: make PYTHON=python3.11" >&2; exit 1; }
	@$(PYTHON) -c 'import ensurepip' 2>/dev/null || sh .ci/install-packages python3-venv
	$(PYTHON) -m venv .venv
