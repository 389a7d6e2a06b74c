# The built-in database: a tool builds every block and profile of catalog/ and reports/ into it,
# and it is linked into the program.
CATALOG_PATTERNS := catalog/shapes/*.sbk catalog/steel/*.txt catalog/problems/*.sbk reports/*.sbk
CATALOG_FILES := $(sort $(wildcard $(CATALOG_PATTERNS)))
CATALOG_TOOL := $(BUILD)/make_catalog
DATA_OBJECTS += $(BUILD)/data/store_catalog.o

$(CATALOG_TOOL): $(patsubst %.c,$(BUILD)/%.o,tools/make_catalog.c $(wildcard tools/catalog_*.c)) \
		$(ARCHIVE)
	@$(LINK) -o $@ $^ $(LIBRARIES)

# The folders are listed so that deleting a file counts as a change.
$(BUILD)/data/store_catalog.bin: $(CATALOG_TOOL) $(CATALOG_FILES) \
		$(wildcard $(addsuffix .,$(dir $(CATALOG_PATTERNS))))
	@mkdir -p $(@D)
	@echo "  CATALOG  $@"
	@$(CATALOG_TOOL) $@ $(CATALOG_FILES)
