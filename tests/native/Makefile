# The native builds and clang-tidy, for scripts/native.sh, which runs this from the checkout's root.
# Each way of compiling keeps its objects in a folder of its own, so a change recompiles little.

CC = clang
OUT = build/native
SELF = tests/native/Makefile
BASE = @tests/native/flags.txt
SANITIZE = -O1 -DRF_CHECKS -fsanitize=address,undefined -fno-sanitize-recover=all

FLAGS.checked = $(SANITIZE)
# The stack's depth changes with its random address, and would send each run down another path.
FLAGS.fuzzed = $(SANITIZE) -fsanitize=fuzzer-no-link -fno-sanitize-coverage=stack-depth
FLAGS.covered = -O1 -fprofile-instr-generate -fcoverage-mapping
FLAGS.counted = -O2 -fsanitize-coverage=func,trace-loads
FLAGS.plain = -O2 -fPIC

CORE = $(wildcard src/*/*.c)
TESTS = $(filter-out tests/native/fuzz.c,$(wildcard tests/native/*.c))
FUZZER = tests/native/columns.c tests/native/fuzz.c
PROBES = tests/native/columns.c tests/native/subject.c $(wildcard tests/native/probes/*.c)

# $(call objects,WAY,SOURCES)
objects = $(2:%.c=$(OUT)/$1/%.o)

define compile
$(OUT)/$1/%.o: %.c $(SELF) tests/native/flags.txt
	@mkdir -p $$(@D)
	$(CC) $(BASE) $(FLAGS.$1) -MMD -MP -c $$< -o $$@
endef
$(foreach way,checked fuzzed covered counted plain,$(eval $(call compile,$(way))))
-include $(shell find $(OUT) -name '*.d' 2>/dev/null)

# Wrapping the allocator lets a test fail each allocation in turn.
TEST_LINK = -Wl,--wrap=malloc,--wrap=calloc,--wrap=aligned_alloc -lcmocka

$(OUT)/tests: $(call objects,checked,$(CORE) $(TESTS))
	$(CC) $(FLAGS.checked) $^ $(TEST_LINK) -o $@

$(OUT)/covered-tests: $(call objects,covered,$(CORE) $(TESTS))
	$(CC) $(FLAGS.covered) $^ $(TEST_LINK) -o $@

$(OUT)/example: $(call objects,checked,$(CORE) examples/status-codes.c)
	$(CC) $(FLAGS.checked) $^ -o $@

$(OUT)/fuzz: $(call objects,fuzzed,$(CORE) $(FUZZER))
	$(CC) $(SANITIZE) -fsanitize=fuzzer $^ -o $@

# The compiler reports every load of the core to the probes. Their indexes are built by a second,
# plain copy of the core, since counting would make that slow.
$(OUT)/libplain.so: $(call objects,plain,$(CORE))
	$(CC) -shared -Wl,-Bsymbolic,--defsym=plain_index_build=rf_index_build $^ -o $@

$(OUT)/probes: $(call objects,counted,$(CORE)) $(call objects,plain,$(PROBES)) $(OUT)/libplain.so
	$(CC) $(filter %.o,$^) -L$(OUT) -lplain -Wl,-rpath,'$$ORIGIN' -lcmocka -o $@

# Nearly all of the linter's time goes to the few functions that use up the analyzer's budget.
ANALYZER_NODES ?= 40000
TIDIED = $(OUT)/tidied-$(ANALYZER_NODES)
TIDY_SOURCES := bench/contenders/sdsl.cpp $(shell find src wasm tests/native examples -name '*.c')
TIDY_INPUTS := $(shell find src wasm tests/native -name '*.h') $(SELF) tests/native/flags.txt .clang-tidy
TIDY_FLAGS = -- $(shell cat tests/native/flags.txt) -Xclang -analyzer-config -Xclang max-nodes=$(ANALYZER_NODES)

$(TIDIED)/wasm/%: TIDY_FLAGS += --target=wasm32 -ffreestanding
# The analyzer would follow calls into sdsl-lite, and report on that.
$(TIDIED)/bench/%: TIDY_FLAGS = --checks='-clang-analyzer-*' -- -std=c++17

$(TIDIED)/%.ok: % $(TIDY_INPUTS)
	clang-tidy --quiet $< $(TIDY_FLAGS)
	@mkdir -p $(@D) && touch $@

.PHONY: $(OUT)/tidy
$(OUT)/tidy: $(TIDY_SOURCES:%=$(TIDIED)/%.ok)
