# make builds build/sectionbook and installs nothing. The parts in make/ add the embedded data and
# the test, lint, bench, install and dist targets. Settings of your own go in local.mk.
-include local.mk

VERSION := 1.0.0
BUILD ?= build
CFLAGS ?= -O2 -g
WARNINGS := -Wall -Wextra -Wpedantic -Wconversion -Wshadow -Wstrict-prototypes \
	-Wmissing-prototypes -Wcast-qual -Wwrite-strings -Wformat=2 -Wundef -Wvla
# Contraction stays off so that the same seed gives the same paper on every processor.
LANGUAGE := -std=c11 -D_XOPEN_SOURCE=700 -D_DEFAULT_SOURCE -ffp-contract=off -fno-math-errno \
	-Isrc -DSECTIONBOOK_VERSION='"$(VERSION)"'
LIBRARIES := -lsqlite3 -lhpdf -ljansson -lcsv -lutf8proc -lm

COMPILE = $(CC) $(LANGUAGE) $(WARNINGS) $(CPPFLAGS) $(CFLAGS) -MMD -MP
LINK = $(CC) $(CFLAGS) $(LDFLAGS) -Wl,--as-needed

# The files under the folders $1, at any depth, whose paths fit one of the patterns $2.
files_under = $(sort $(foreach entry,$(wildcard $(addsuffix /*,$1)), \
	$(call files_under,$(entry),$2) $(filter $2,$(entry))))

PROGRAM := $(BUILD)/sectionbook
# Every layer but the command line, for the program, the tests and the tools that the build runs.
ARCHIVE := $(BUILD)/libsectionbook.a
CLI_SOURCES := $(call files_under,src/cli,%.c)
LAYER_SOURCES := $(filter-out $(CLI_SOURCES),$(call files_under,src,%.c))
CLI_OBJECTS := $(CLI_SOURCES:%.c=$(BUILD)/%.o)
COMMAND_OBJECTS := $(filter-out %/main.o,$(CLI_OBJECTS))
ARCHIVE_OBJECTS := $(LAYER_SOURCES:%.c=$(BUILD)/%.o)
# Data that is made with the archive's help, and so is linked beside it.
DATA_OBJECTS :=

.PHONY: all clean FORCE
.DELETE_ON_ERROR:
.SECONDEXPANSION:
all: $(PROGRAM)

include $(sort $(wildcard make/*.mk))

# A record is a file that is rewritten when a variable changes, so that other flags, another version
# or a deleted source rebuild what they must.
define record
ifneq ($$(file <$(BUILD)/$1.record),$$($1))
$(BUILD)/$1.record: FORCE
endif
$(BUILD)/$1.record:
	@mkdir -p $$(@D)
	@printf %s '$$(subst ','\'',$$($1))' >$$@
endef
COMPILING := $(COMPILE)
LINKING := $(LINK) $(LIBRARIES) $(call files_under,src tools,%.c)
$(foreach name,COMPILING LINKING,$(eval $(call record,$(name))))

$(PROGRAM): $(CLI_OBJECTS) $(DATA_OBJECTS) $(ARCHIVE)
	@echo "  LINK  $@"
	@$(LINK) -o $@ $^ $(LIBRARIES)

$(ARCHIVE): $(ARCHIVE_OBJECTS) $(BUILD)/LINKING.record
	@rm -f $@
	@$(AR) qcs $@ $(ARCHIVE_OBJECTS)

$(BUILD)/%.o: %.c $(BUILD)/COMPILING.record
	@mkdir -p $(@D)
	@echo "  CC  $<"
	@$(COMPILE) -c -o $@ $<

clean:
	rm -rf $(BUILD)

-include $(call files_under,$(addprefix $(BUILD)/,src tools tests lint),%.d)
