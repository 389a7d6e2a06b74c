# Each tests/bench/bench_*.c prints its figures beside their limits, and fails on a miss.
# `make bench ONLY=torsion` runs those whose names hold that word.
BENCHES = $(patsubst %.c,$(BUILD)/%,$(wildcard tests/bench/bench_*$(ONLY)*.c))

.PHONY: bench bench-build
bench: bench-build
	@status=0; for bench in $(abspath $(BENCHES)); do \
		scratch=$$(mktemp -d) || exit; \
		(cd "$$scratch" && SECTIONBOOK=$(abspath $(PROGRAM)) SECTIONBOOK_DB=bank.db $$bench) || status=1; \
		rm -rf "$$scratch"; \
	done; exit $$status

bench-build: $(PROGRAM) $(BENCHES)

$(BENCHES): %: %.o $(BUILD)/tests/bench/measure.o $$(DATA_OBJECTS) $(ARCHIVE)
	@$(LINK) -o $@ $^ $(LIBRARIES)
