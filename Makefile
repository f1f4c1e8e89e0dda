PYTHON ?= python3
BIN := .venv/bin
LAYERS := locales mechanics designs codes checks sizing reports

.PHONY: report test lint types catalogues benchmark

report: .venv/.run
	mkdir -p build
	$(BIN)/zelbet report examples/warehouse.yaml --lang pl,ru,de -o build/warehouse.pdf

test: lint types
	$(BIN)/pytest -q -n auto

lint: .venv/.dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .

# mypy cannot follow setuptools' package-dir mapping, so the installed layout is made of links.
types: .venv/.dev
	rm -rf build/typed/zelbet && mkdir -p build/typed/zelbet
	ln -s "$(CURDIR)"/zelbet/*.py "$(CURDIR)/zelbet/cli" $(LAYERS:%="$(CURDIR)/%") build/typed/zelbet/
	cd build/typed && ../../$(BIN)/mypy --config-file ../../pyproject.toml --strict -p zelbet

catalogues: .venv/.run
	$(BIN)/python scripts/catalogues.py

# `make benchmark PARTS=beams` runs one part.
benchmark: .venv/.benchmark
	$(BIN)/python benchmarks/run.py $(PARTS)

$(BIN)/python:
	$(PYTHON) -m venv .venv

.venv/.run: pyproject.toml | $(BIN)/python
	$(BIN)/python -m pip install --quiet --editable .
	touch $@

.venv/.dev: pyproject.toml | $(BIN)/python
	$(BIN)/python -m pip install --quiet --editable '.[dev]'
	touch $@ .venv/.run

.venv/.benchmark: .venv/.dev
	$(BIN)/python -m pip install --quiet --editable '.[benchmark]'
	touch $@
