PYTHON ?= $(shell for p in python3 python3.13 python3.12 python3.11; do \
	$$p -c 'import sys; sys.exit(sys.version_info < (3, 11))' 2>/dev/null && echo $$p && break; done)
BIN := .venv/bin
RELEASED := 483622e
# durable-rules calls a function that Python 3.13 removed.
INSTALL := CPPFLAGS="$$CPPFLAGS -DPyEval_CallObject=PyObject_CallObject" \
	$(BIN)/python -m pip install --quiet --disable-pip-version-check --constraint requirements.lock

.PHONY: demo test lint mutation installs reference bench lock

demo: .venv/.demo
	@$(BIN)/joistcheck check examples/warehouse-mistakes.yaml; test $$? -eq 1
	@echo
	@echo "The same building without its mistakes:  $(BIN)/joistcheck check examples/warehouse.yaml"
	@echo "The web page:                            $(BIN)/joistcheck serve"

# Three processes for two cores, since the service's tests spend much of their time waiting.
test: lint
	$(BIN)/pytest -n 3 --dist loadfile --ignore tests/install

lint: .venv/.dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

mutation: .venv/.dev
	$(BIN)/python -m tests.mutation --jobs 2

installs: .venv/.dev
	$(BIN)/pytest -n 2 tests/install

reference: .venv/.dev
	$(BIN)/python -m tools.reference

bench: .venv/.dev .venv-released/bin/joistcheck
	$(INSTALL) --editable '.[bench]'
	$(BIN)/python -m benchmarks

lock:
	uv pip compile pyproject.toml --all-extras --universal --python-version 3.11 \
		--no-header --no-annotate --quiet --output-file requirements.lock

$(BIN)/python:
	@test -n "$(PYTHON)" || { echo "joistcheck needs Python 3.11 or later" >&2; exit 1; }
	$(PYTHON) -m venv .venv

.venv/.demo: pyproject.toml requirements.lock | $(BIN)/python
	@echo "Installing into .venv; this takes a minute, once."
	@$(INSTALL) --editable '.[drawings,erection,ifc]'
	@touch $@

.venv/.dev: pyproject.toml requirements.lock | $(BIN)/python
	$(INSTALL) --editable '.[drawings,erection,ifc,postgres,dev]'
	@touch $@ .venv/.demo

.venv-released/bin/joistcheck:
	$(PYTHON) -m venv .venv-released
	git archive --prefix source/ $(RELEASED) | tar -x -C .venv-released
	cd .venv-released/source && ../bin/python -m pip install --quiet --disable-pip-version-check \
		--constraint requirements.lock '.[postgres]'
