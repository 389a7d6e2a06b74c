# The files of schema/ that share a number are one format version. They are linked in as one text,
# with a form feed after each version.
SCHEMA_FILES := $(sort $(wildcard schema/*.sql))
SCHEMA_VERSIONS := $(sort $(foreach file,$(notdir $(SCHEMA_FILES)),$(firstword $(subst -, ,$(file)))))
ARCHIVE_OBJECTS += $(BUILD)/data/store_schema.o

$(BUILD)/data/store_schema.bin: schema/. $(SCHEMA_FILES)
	@mkdir -p $(@D)
	@for version in $(SCHEMA_VERSIONS); do cat schema/$$version-*.sql && printf '\f'; done >$@

# store_NAME.bin becomes the array store_NAME.
$(BUILD)/data/store_%.o: $(BUILD)/data/store_%.bin src/base/embed.h
	@echo 'EMBED_FILE(store_$*, "$<");' | $(CC) $(CFLAGS) -include src/base/embed.h -xc -c -o $@ -
