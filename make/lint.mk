# `make lint` checks everything; FILES="src/base/text.c ..." narrows it and `make format`.
FILES ?= $(call files_under,src tools tests,%.c %.h %.def)
SHELL_SCRIPTS = $(shell grep -lE '^.!.*(/|env )(ba)?sh' .ci/run tests/fuzz/run $(wildcard scripts/*)) \
	tools/completion.bash
LINT_STAMPS = $(patsubst %.c,$(BUILD)/lint/%.ok,$(filter %.c,$(FILES)))

.PHONY: lint format
lint: $(LINT_STAMPS)
	@clang-format --dry-run --Werror $(FILES)
	shellcheck $(SHELL_SCRIPTS)
	scripts/check-layers
	scripts/check-sentences

format:
	@clang-format -i $(FILES)

$(BUILD)/lint/%.ok: %.c .clang-tidy
	@mkdir -p $(@D)
	@echo "  LINT  $<"
	@$(CC) $(LANGUAGE) -Itests $(WARNINGS) -Werror -O2 -MMD -MP -MT $@ -c -o $(@:.ok=.o) $<
	@clang-tidy --quiet $< -- $(LANGUAGE) -Itests >$(@:.ok=.log) 2>&1 || { cat $(@:.ok=.log); exit 1; }
	@touch $@
