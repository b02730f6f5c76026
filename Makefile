PYTHON ?= $(shell command -v python3.11 || echo python3)
BIN := .venv/bin
# With a test on each core, a thread that spins while it waits only takes time from the other test.
PYTEST := OPENBLAS_THREAD_TIMEOUT=10 OMP_WAIT_POLICY=passive $(BIN)/pytest -n 2
TEST_TOOLS := calculix-ccx chromium xvfb xauth

.PHONY: demo test validate quick lint benchmark docs vendor setup test-tools

demo: setup
	@$(BIN)/brakelab run cam-contact --out results/cam-contact

test: setup test-tools
	$(PYTEST) --dist worksteal --ignore=tests/validation

validate: setup test-tools
	$(PYTEST) --dist worksteal tests/validation

quick: setup
	$(PYTEST) -m quick

lint: setup
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

benchmark: setup test-tools
	$(BIN)/pip install --quiet ngsolve
	$(BIN)/python benchmarks/run.py $(SUITES)

docs: setup test-tools
	PYTHONPATH=benchmarks $(BIN)/python docs/generate.py

# The parts of three.js that the workbench uses, as one file. It needs npm.
vendor:
	npm install --silent --no-save --no-package-lock --prefix build/vendor three@0.187.0 esbuild@0.28.2
	cd build/vendor && npx esbuild --bundle --minify --format=esm --legal-comments=inline --log-level=warning \
		--outfile=../../brakelab/ui/static/three.js < ../../brakelab/ui/three-exports.js
	cp build/vendor/node_modules/three/LICENSE brakelab/ui/static/three-LICENSE.txt

setup: .venv/.ready

.venv/.ready: pyproject.toml constraints.txt
	$(PYTHON) -m venv .venv
	$(BIN)/pip install --quiet --constraint constraints.txt --editable ".[sweep,dev]"
	$(BIN)/brakelab doctor --install
	@touch $@

# Tests that need CalculiX, a browser or a virtual screen are skipped without them.
test-tools:
	@command -v ccx >/dev/null && command -v chromium >/dev/null && command -v xvfb-run >/dev/null \
	|| { [ "$$(id -u)" = 0 ] && apt-get update -qq && DEBIAN_FRONTEND=noninteractive apt-get install -y -qq $(TEST_TOOLS); } \
	|| echo "Some tests will be skipped. To run them: sudo apt-get install $(TEST_TOOLS)"
