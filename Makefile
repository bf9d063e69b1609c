PYTHON ?= python3
VENV ?= .venv
BIN := $(VENV)/bin
INSTALL := $(BIN)/python -m pip install --quiet --constraint constraints.txt
PYTEST := $(BIN)/pytest --numprocesses auto --maxprocesses 4 --dist worksteal

.PHONY: run test sweeps skips-check lint wheel-check image-check lowest-check callers bench generated pins

run: $(VENV)/.run
	exec $(BIN)/couplint serve $(ARGS)

# Compiled first, for the many servers and commands that the tests start.
test: $(VENV)/.dev
	$(BIN)/python -m compileall -q service
	$(PYTEST) -m 'smoke or not sweep' $(ARGS)

# Every test, the slow and exhaustive ones too, and each seeded sample in full.
sweeps: $(VENV)/.dev
	FULL_SAMPLES=1 $(PYTEST) $(ARGS)

# As on a machine without a browser, nginx or curl.
skips-check: $(VENV)/.dev
	WITHOUT_OPTIONAL_PROGRAMS=1 $(PYTEST) tests/rest/page tests/rest/test_nginx.py tests/test_docs.py

# mypy cannot follow setuptools' mapping of couplint onto service/, so the scripts get it through a link.
lint: $(VENV)/.dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/lint-imports --no-cache
	$(BIN)/mypy --strict service
	mkdir -p $(VENV)/typing && ln -sfn "$(CURDIR)/service" $(VENV)/typing/couplint
	MYPYPATH=$(VENV)/typing $(BIN)/mypy --strict benchmarks docs

wheel-check: $(VENV)/.dev
	bash .ci/check-wheel $(BIN)/python

image-check: $(VENV)/.dev
	bash .ci/check-image $(BIN)/python

lowest-check: $(VENV)/.dev
	bash .ci/check-lowest $(BIN)/python

callers: $(VENV)/.dev build/callers/.installed build/browsers/.installed
	$(BIN)/pytest tests/callers $(ARGS)

build/callers/.installed: tests/callers/requirements.txt tests/callers/package.json
	$(PYTHON) -m venv --clear $(@D)/env
	$(@D)/env/bin/pip install --quiet --requirement $< --editable examples/tryton
	cp tests/callers/package.json $(@D)
	cd $(@D) && npm install --ignore-scripts --no-audit --no-fund --no-package-lock --loglevel=error
	touch $@

# Apart from the others, as it holds two versions of React.
build/browsers/.installed: tests/callers/browsers/package.json
	mkdir -p $(@D) && cp $< $(@D)
	cd $(@D) && npm install --legacy-peer-deps --ignore-scripts --no-audit --no-fund --no-package-lock --loglevel=error
	touch $@

# Compiled first, as pip does when it installs. With PYTHONDONTWRITEBYTECODE set, each start would compile anew.
bench: $(VENV)/.dev
	$(BIN)/python -m compileall -q service
	$(BIN)/python -m benchmarks $(ARGS)

generated: $(VENV)/.run
	$(BIN)/couplint openapi > openapi.yaml
	$(BIN)/python docs/generate.py
	$(BIN)/python docs/translations.py

pins:
	$(PYTHON) -m venv --clear build/pins
	build/pins/bin/python -m pip install --quiet --editable '.[dev]'
	{ head -n 1 constraints.txt; build/pins/bin/python -m pip freeze --exclude-editable; } > build/constraints.txt
	mv build/constraints.txt constraints.txt

$(BIN)/python:
	@$(PYTHON) -c 'import sys; sys.exit(sys.version_info < (3, 11) and "Python 3.11 or later is needed: make PYTHON=python3.12")'
	$(PYTHON) -m venv $(VENV)

$(VENV)/.run: pyproject.toml constraints.txt | $(BIN)/python
	$(INSTALL) --editable .
	touch $@

$(VENV)/.dev: pyproject.toml constraints.txt | $(BIN)/python
	$(INSTALL) --editable '.[dev]'
	touch $@ $(VENV)/.run
