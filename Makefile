# Short names for scripts/judge and the project's own checks. `make help` lists them.

PYTHON = python3
PREFIX = /usr/local
COMMAND = $(PYTHON) scripts/judge
DIST = build/schedjudge.tar.gz

# Users' values reach the shell through the environment alone, so a space, a quote or a $ in them
# stays text. Only the command line sets the NAMES: so short, they may mean anything outside.
NAMES = P IN ANSWERS SRC BRUTE GEN JUDGE CHECKER PROTOCOL TOLERANCE IGNORE_CASE EXACT NO_SANDBOX
GIVEN := $(foreach v,$(.VARIABLES),$(if $(filter command line,$(origin $v)),$(if $(value $v),$v)))
given = $(if $(filter $1,$(GIVEN)),$(value $1))
override P := $(call given,P)
override IN := $(call given,IN)
override ANSWERS := $(call given,ANSWERS)
override SRC := $(call given,SRC)
override BRUTE := $(call given,BRUTE)
override GEN := $(call given,GEN)
override JUDGE := $(call given,JUDGE)
override CHECKER := $(call given,CHECKER)
override PROTOCOL := $(call given,PROTOCOL)
override TOLERANCE := $(call given,TOLERANCE)
override IGNORE_CASE := $(filter-out 0 no false,$(call given,IGNORE_CASE))
override EXACT := $(filter-out 0 no false,$(call given,EXACT))
override NO_SANDBOX := $(filter-out 0 no false,$(call given,NO_SANDBOX))
override PREFIX := $(value PREFIX)
override DESTDIR := $(value DESTDIR)
export $(NAMES) PREFIX DESTDIR
PROBLEM = $${P:+"$$P"}
SOURCE = $${SRC:+"--source=$$SRC"}
INPUT = $${IN:+"--input=$$IN"} $${ANSWERS:+"--answers=$$ANSWERS"}
OWN_FILES = $${BRUTE:+"--brute=$$BRUTE"} $${GEN:+"--gen=$$GEN"}
CHECKING = $${CHECKER:+"--checker=$$CHECKER"} $${PROTOCOL:+"--protocol=$$PROTOCOL"}
COMPARING = $${TOLERANCE:+"--tolerance=$$TOLERANCE"} $${IGNORE_CASE:+--ignore-case} $${EXACT:+--exact}
RULES = $${JUDGE:+"--judge=$$JUDGE"} $${NO_SANDBOX:+--no-sandbox}
JUDGING = $(SOURCE) $(INPUT) $(OWN_FILES) $(CHECKING) $(COMPARING) $(RULES)
JUDGES_A_SOURCE = $(filter-out P,$(filter $(NAMES),$(GIVEN)))

# No variable is ignored in silence. A stray one of the NAMES would make a result mislead: it stops.
GOALS = $(or $(MAKECMDGOALS),all)
takes_P = all run test stress bench dialects
takes_IN = run test stress
takes_SRC = run test stress bench
takes_GEN = stress
$(foreach v,ANSWERS BRUTE JUDGE CHECKER PROTOCOL TOLERANCE IGNORE_CASE EXACT NO_SANDBOX,\
	$(eval takes_$v = test stress))
takes_PREFIX = install uninstall
takes_DESTDIR = install uninstall
unused = $(foreach v,$(filter $1,$(GIVEN)),$(if $(filter $(takes_$v),$(GOALS)),,$v))
ALWAYS = PYTHON DIST CC CXX CFLAGS CXXFLAGS CI NO_COLOR SCHEDJUDGE_BUILD TMPDIR PATH
$(foreach v,$(call unused,$(NAMES)),$(error make $(GOALS) takes no $v=; it is for $(takes_$v)))
$(foreach v,$(call unused,$(filter-out $(ALWAYS),$(GIVEN))),\
	$(warning make $(GOALS) has no use for $v=; see make help))

.PHONY: all run test stress bench lint dialects transcripts dist install uninstall clean help

all: ## [P=]               build every solution and checker into build/<folder>/
	@$(COMMAND) build $(PROBLEM)

run: ## [P=] [SRC=] [IN=]  solve the file IN, or the first sample
	@$(COMMAND) run $(SOURCE) -- "$$P" $${IN:+"$$IN"}

test: ## [P=] [SRC=] [IN=]  run the project's tests; or judge SRC, a file or a directory, on P or IN
	@$(if $(JUDGES_A_SOURCE),$(COMMAND) test $(JUDGING),$(PYTHON) scripts/tests/run.py) $(PROBLEM)

stress: ## [P=] [SRC=] [IN=]  shrink IN, or a random case that fails; BRUTE= GEN= can stand for P
	@$(COMMAND) stress $(JUDGING) $(PROBLEM)

bench: ## [P=] [SRC=]        time solutions beside a program that only reads and writes
	@$(COMMAND) bench $(SOURCE) $(PROBLEM)

lint: ##                    run clang-format, clang-tidy, flake8 and mypy
	@sh scripts/lint.sh

dialects: ## [P=]               run each main.c under the judges' kinds of compiler
	@$(PYTHON) scripts/tests/dialects.py $(PROBLEM)

transcripts: ##                    rewrite the tests' transcripts with what is printed now
	@CI=true $(PYTHON) scripts/tests/transcript.py

dist: ##                    write build/schedjudge.tar.gz
	@sh scripts/package.sh dist $(DIST)

install: ## [PREFIX=]          install as schedjudge; DESTDIR is honoured
	@sh scripts/package.sh install

uninstall: ## [PREFIX=]          remove what install put there
	@sh scripts/package.sh uninstall

clean: ##                    delete what the tools wrote in build/, saved failures too
	@sh scripts/clean.sh

help: ##                    show this list
	@awk -F ':.*## ' '/^[a-z]+:.*## / { printf "make %-11s %s\n", $$1, $$2 }' Makefile
	@echo "test and stress also take ANSWERS= JUDGE= BRUTE= CHECKER= PROTOCOL= TOLERANCE= IGNORE_CASE=1 EXACT=1 NO_SANDBOX=1"
