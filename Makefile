PYTHON := tools/run .venv/bin/python

.PHONY: demo test lint setup setup-dev

demo: setup
	@tools/run /usr/bin/python3 -m self_potential.tools.demo demo

test: lint
	$(PYTHON) -m pytest

lint: setup-dev
	$(PYTHON) -m ruff check .
	$(PYTHON) -m ruff format --check .
	$(PYTHON) -m mypy -p self_potential.algorithms -p self_potential.processing_provider \
		-p self_potential.plugin -p self_potential.tools

setup:
	@sh tools/setup.sh

setup-dev:
	@sh tools/setup.sh dev
