# tests/unit/WING/test_*.c are cmocka programs; tests/cli/test_*.py drive the real executable.
# `make test-unit ONLY=clip` and `make test-cli ONLY=show` run those whose paths hold that word.

# Debian's own interpreter is the one that sees python3-ezdxf and python3-sympy.
PYTHON ?= /usr/bin/python3
UNIT_SOURCES = $(foreach file,$(call files_under,tests/unit,%.c), \
	$(if $(findstring $(or $(ONLY),/),$(file:tests/unit%=%)),$(file)))
UNIT_TESTS = $(UNIT_SOURCES:%.c=$(BUILD)/%)
SUPPORT_ARCHIVE := $(BUILD)/libsupport.a
TEST_LIBRARIES := -lcmocka -lgeos_c
SANITIZERS := -fsanitize=address,undefined -fno-sanitize-recover=all

.PHONY: test test-headers test-unit test-cli test-sanitized snapshots
test: test-headers test-unit test-cli

# Each header compiles alone, and all compile together. ISO C wants a declaration in every file.
HEADERS = $(call files_under,src,%.h)
COMPILE_HEADERS = echo 'int main(void);' | \
	$(CC) $(LANGUAGE) $(WARNINGS) $(CPPFLAGS) -Werror -fsyntax-only -xc -
test-headers:
	@status=0; for header in $(HEADERS); do $(COMPILE_HEADERS) -include $$header || status=1; done; \
		$(COMPILE_HEADERS) $(addprefix -include ,$(HEADERS)) && exit $$status

test-unit: $(UNIT_TESTS)
	@status=0; for test in $^; do $$test || status=1; done; exit $$status

test-cli: all pot
	SECTIONBOOK=$(abspath $(PROGRAM)) $(PYTHON) -B tests/cli/run.py $(ONLY)

# Renews tests/snapshots/ from what the program prints now.
snapshots: $(PROGRAM)
	SECTIONBOOK_RENEW_SNAPSHOTS=1 SECTIONBOOK=$(abspath $(PROGRAM)) \
		$(PYTHON) -B tests/cli/run.py snapshots

test-sanitized:
	SECTIONBOOK_SANITIZED=1 $(MAKE) BUILD=$(BUILD)/sanitized CFLAGS="-O1 -g $(SANITIZERS)" test

$(BUILD)/tests/%.o: LANGUAGE += -Itests

$(SUPPORT_ARCHIVE): $(patsubst %.c,$(BUILD)/%.o,$(wildcard tests/support/*.c))
	@rm -f $@
	@$(AR) rcs $@ $^

$(UNIT_TESTS): %: %.o $(SUPPORT_ARCHIVE) $$(DATA_OBJECTS) $(ARCHIVE)
	@$(LINK) -o $@ $^ $(LIBRARIES) $(TEST_LIBRARIES)
