PYTHON := .venv/bin/python
export QT_QPA_PLATFORM := offscreen

.PHONY: demo test lint setup setup-dev

demo: setup
	@/usr/bin/python3 -m tools.demo demo

test: lint
	$(PYTHON) -m pytest

# mypy takes a package's name from its folder, and a checkout can have any name.
lint: setup-dev
	$(PYTHON) -m ruff check .
	$(PYTHON) -m ruff format --check .
	link=$$(mktemp -d) && ln -s "$$PWD" "$$link/self_potential" && \
	MYPYPATH="$$link" $(PYTHON) -m mypy -p self_potential.algorithms \
		-p self_potential.processing_provider -p self_potential.plugin -p self_potential.tools; \
	status=$$?; rm -r "$$link"; exit $$status

setup:
	@sh tools/setup.sh

setup-dev:
	@sh tools/setup.sh dev
