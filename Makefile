# Short names for scripts/judge and the project's own checks. `make help` lists them.

PYTHON = python3
PREFIX = /usr/local
JUDGE = $(PYTHON) scripts/judge
DIST = build/schedjudge.tar.gz

# Users' values reach the shell through the environment alone, so a space, a quote or a $ in them
# stays text. Only the command line sets P, IN and SRC: such short names may mean anything outside.
given = $(if $(filter command line,$(origin $1)),$(value $1))
override P := $(call given,P)
override IN := $(call given,IN)
override SRC := $(call given,SRC)
override PREFIX := $(value PREFIX)
override DESTDIR := $(value DESTDIR)
export P IN SRC PREFIX DESTDIR
PROBLEM = $${P:+"$$P"}
SOURCE = $${SRC:+"--source=$$SRC"}

.PHONY: all run test stress bench lint dialects dist install uninstall clean help

all: ## [P=]           build every solution and checker into build/<folder>/
	@$(JUDGE) build $(PROBLEM)

run: ## P= [IN=]       solve the file IN, or the first sample
	@$(JUDGE) run -- "$$P" $${IN:+"$$IN"}

test: ## [P=] [SRC=]    run the project's tests; with SRC, judge that file instead
	@$(if $(SRC),$(JUDGE) test $(SOURCE),$(PYTHON) scripts/tests/run.py) $(PROBLEM)

stress: ## [P=] [SRC=]    try random cases until one fails, then shrink it
	@$(JUDGE) stress $(SOURCE) $(PROBLEM)

bench: ## [P=] [SRC=]    time solutions beside a program that only reads and writes
	@$(JUDGE) bench $(SOURCE) $(PROBLEM)

lint: ##                run clang-format, clang-tidy, flake8 and mypy
	@sh scripts/lint.sh

dialects: ## [P=]           run each main.c under the judges' kinds of compiler
	@$(PYTHON) scripts/tests/dialects.py $(PROBLEM)

dist: ##                write build/schedjudge.tar.gz
	@sh scripts/package.sh dist $(DIST)

install: ## [PREFIX=]      install as schedjudge; DESTDIR is honoured
	@sh scripts/package.sh install

uninstall: ## [PREFIX=]      remove what install put there
	@sh scripts/package.sh uninstall

clean: ##                delete build/, with the failing cases saved there
	rm -rf build scripts/*/__pycache__ problems/*/tests/__pycache__

help: ##                show this list
	@awk -F ':.*## ' '/^[a-z]+:.*## / { printf "make %-10s %s\n", $$1, $$2 }' Makefile
