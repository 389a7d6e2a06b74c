# `make pot` lists all that a page can say, as a gettext template for translators.
POT := $(BUILD)/sectionbook.pot

.PHONY: pot
pot: $(POT)

$(BUILD)/make_pot: $(BUILD)/tools/make_pot.o $$(DATA_OBJECTS) $(ARCHIVE)
	@$(LINK) -o $@ $^ $(LIBRARIES)

$(POT): $(BUILD)/make_pot $(call files_under,src/document/sentences,%.def)
	@echo "  POT  $@"
	@$^ >$@
