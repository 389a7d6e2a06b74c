# tests/fuzz/fuzz_*.c are libFuzzer targets, built by clang under the sanitizers. ONLY=dxf picks one.
# `make fuzz` runs each for FUZZ_SECONDS and keeps what it learns for the next time.
# `make fuzz-short` makes a fixed number of runs from a fixed seed.
FUZZ_CC ?= clang
FUZZ_SECONDS ?= 600
FUZZ_RUNS ?= 2000
FUZZ_BUILD := $(BUILD)/fuzz
FUZZ_NAMES = $(patsubst tests/fuzz/fuzz_%.c,%,$(wildcard tests/fuzz/fuzz_*$(ONLY)*.c))
FUZZ_PROGRAMS = $(FUZZ_NAMES:%=$(BUILD)/fuzz_%)

.PHONY: fuzz fuzz-short fuzz-build fuzz-programs
fuzz: fuzz-build
	tests/fuzz/run long $(FUZZ_SECONDS) $(PROGRAM) $(FUZZ_NAMES:%=$(FUZZ_BUILD)/fuzz_%)

fuzz-short: fuzz-build
	tests/fuzz/run short $(FUZZ_RUNS) $(PROGRAM) $(FUZZ_NAMES:%=$(FUZZ_BUILD)/fuzz_%)

# The catalog is taken from the ordinary build, where making it is many times quicker.
fuzz-build: $(PROGRAM)
	@$(MAKE) --no-print-directory BUILD=$(FUZZ_BUILD) CC="$(FUZZ_CC)" DATA_OBJECTS="$(DATA_OBJECTS)" \
		CFLAGS="-O1 -gline-tables-only $(SANITIZERS) -fsanitize=fuzzer-no-link -DARENA_SEPARATE_CHUNKS" \
		fuzz-programs

fuzz-programs: $(FUZZ_PROGRAMS)

$(FUZZ_PROGRAMS): $(BUILD)/fuzz_%: $(BUILD)/tests/fuzz/fuzz_%.o $(BUILD)/tests/fuzz/trial.o \
		$(BUILD)/tests/fuzz/mutate.o $(COMMAND_OBJECTS) $$(DATA_OBJECTS) $(ARCHIVE)
	@echo "  LINK  $@"
	@$(LINK) -fsanitize=fuzzer -o $@ $^ $(LIBRARIES)
