PYTHON ?= python3
BIN := .venv/bin

# Without bytecode, each process that a test starts would compile its libraries anew.
unexport PYTHONDONTWRITEBYTECODE

.PHONY: report test lint types coverage catalogues benchmark

report: .venv/.run
	mkdir -p build
	$(BIN)/zelbet report examples/warehouse.yaml --lang pl,ru,de -o build/warehouse.pdf
	$(BIN)/zelbet report examples/building.yaml -o build/building.pdf

test: lint types
	$(BIN)/pytest -q -n auto --dist worksteal

lint: .venv/.dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .

types: .venv/.dev | build/typed/zelbet
	cd build/typed && ../../$(BIN)/mypy --config-file ../../pyproject.toml --strict -p zelbet

# Type checkers take a package's name from its folder, and a clone may have any name.
build/typed/zelbet:
	mkdir -p build/typed
	ln -s ../.. $@

coverage: .venv/.dev
	$(BIN)/coverage erase
	$(BIN)/coverage run -m pytest -q -n auto --dist worksteal
	$(BIN)/coverage combine --quiet
	$(BIN)/coverage report --skip-covered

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

.venv/.dev: pyproject.toml | $(BIN)/python build/typed/zelbet
	$(BIN)/python -m pip install --quiet --no-compile --editable '.[dev]'
	touch $@ .venv/.run

.venv/.benchmark: .venv/.dev
	$(BIN)/python -m pip install --quiet --editable '.[benchmark]'
	touch $@
