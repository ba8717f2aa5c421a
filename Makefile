PYTHON := tools/run .venv/bin/python
RELEASE := trixie
export EMAIL :=

.PHONY: demo test test-slow test-int32 test-python39 lint test-newer bench validate package docs pictures translations setup setup-dev

demo: setup
	@tools/run /usr/bin/python3 -m self_potential.tools.demo demo

test: lint test-python39
	OPENBLAS_NUM_THREADS=1 $(PYTHON) -m pytest -n 2 --dist worksteal

test-python39:
	sh tools/python39.sh

test-slow: setup-dev
	OPENBLAS_NUM_THREADS=1 $(PYTHON) -m pytest -n 2 --dist worksteal -m slow

test-int32: setup-dev
	OPENBLAS_NUM_THREADS=1 $(PYTHON) -m pytest -n 2 --dist worksteal --int32 tests/algorithms

lint: setup-dev
	$(PYTHON) -m ruff check .
	$(PYTHON) -m ruff format --check .
	$(PYTHON) -m bandit --quiet -r __init__.py algorithms plugin processing_provider
	$(PYTHON) -m mypy -p self_potential.algorithms -p self_potential.processing_provider \
		-p self_potential.plugin -p self_potential.tools

test-newer:
	@sh tools/setup.sh dev newer
	sh tools/newer.sh $(RELEASE)

bench:
	@sh tools/setup.sh dev bench
	$(PYTHON) -m benchmarks $(CASES)

validate: setup-dev
	$(PYTHON) -m benchmarks.accuracy $(CASES)

# The publisher's addresses: EMAIL, REPOSITORY, TRACKER and HOMEPAGE.
package:
	@sh tools/setup.sh package
	@tools/run /usr/bin/python3 -m self_potential.tools.package dist --email "$$EMAIL" \
		--repository "$$REPOSITORY" --tracker "$$TRACKER" --homepage "$$HOMEPAGE"

docs: setup-dev
	$(PYTHON) -m self_potential.tools.reference
	$(PYTHON) -m self_potential.tools.manual

pictures: demo
	cp demo/map.png demo/section.png docs/

translations: setup
	tools/run /usr/bin/python3 -m self_potential.tools.messages

setup:
	@sh tools/setup.sh

setup-dev:
	@sh tools/setup.sh dev
