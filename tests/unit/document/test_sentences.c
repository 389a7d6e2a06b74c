#include "document/sentences/sentences.h"
#include "support/check.h"

#include <string.h>

#define assert_plain(rich, expected) assert_string_equal(rich_plain(test_arena(), rich), expected)

static const Rich *words(const char *text) {
    return rich_words(test_arena(), text);
}

static const char *blank_of(const char *name) {
    return arena_printf(test_arena(), "%%(%s)s", name);
}

static bool starts_declared_blank(const Sentence *entry, const char *at) {
    for (const char *const *name = entry->blanks; *name; name++)
        if (strncmp(at, blank_of(*name), strlen(blank_of(*name))) == 0)
            return true;
    return false;
}

typedef void TextCheck(const Sentence *entry, const char *text);

static void check_every_text(TextCheck *check) {
    assert_non_null(SENTENCES[0]);
    for (size_t i = 0; SENTENCES[i]; i++) {
        check(SENTENCES[i], SENTENCES[i]->text);
        if (SENTENCES[i]->plural)
            check(SENTENCES[i], SENTENCES[i]->plural);
    }
}

static void check_blanks(const Sentence *entry, const char *text) {
    for (const char *at = strchr(text, '%'); at; at = strchr(at + 2, '%'))
        if (at[1] != '%' && !starts_declared_blank(entry, at))
            fail_msg("%s: \"%s\" starts no declared blank", entry->key, at);
    for (const char *const *name = entry->blanks; *name; name++) {
        const bool is_optional = entry->plural && strcmp(*name, "count") == 0;
        if (!is_optional && !strstr(text, blank_of(*name)))
            fail_msg("%s: the blank %s is not used", entry->key, *name);
    }
}

TEST(each_text_uses_its_declared_blanks_and_no_others) {
    check_every_text(check_blanks);
}

static void check_whole(const Sentence *entry, const char *text) {
    if (strcmp(entry->key, "list_separator") == 0)
        return;
    if (!*text || strchr(" ,;", text[0]) || text[strlen(text) - 1] == ' ')
        fail_msg("%s: \"%s\" is a fragment", entry->key, text);
}

TEST(no_entry_is_a_fragment_to_be_glued) {
    check_every_text(check_whole);
}

TEST(keys_are_unique) {
    for (size_t i = 0; SENTENCES[i]; i++)
        for (size_t k = 0; k < i; k++)
            assert_string_not_equal(SENTENCES[i]->key, SENTENCES[k]->key);
}

TEST(only_a_count_of_one_takes_the_singular) {
    Arena *arena = test_arena();
    assert_plain(say_paper_points(arena, 0, words("0")), "0 points");
    assert_plain(say_paper_points(arena, 1, words("1")), "1 point");
    assert_plain(say_paper_points(arena, 2, words("2")), "2 points");
}

static const Rich *say_with(const char *text, const Rich *first, const Rich *second) {
    const Sentence entry = {"test", text, NULL, (const char *const[]){"a", "ab", NULL}};
    return sentence_say(test_arena(), &entry, 1, (const Rich *const[]){first, second});
}

TEST(a_translation_may_reorder_and_repeat_blanks) {
    assert_plain(say_with("%(ab)s, %(a)s, %(ab)s %%", words("1"), words("2")), "2, 1, 2 %");
    assert_plain(say_with("\\b{%(ab)s} $%(a)s^2$", words("x"), words("Let")), "Let x²");
}

TEST(a_missing_value_takes_the_space_before_it) {
    assert_plain(say_with("Find %(a)s %(ab)s.", words("it"), NULL), "Find it.");
    assert_plain(say_with("Find %(a)s %(ab)s.", NULL, words("it")), "Find it.");
    assert_plain(say_with("Find %(a)s %(ab)s.", NULL, NULL), "Find.");
}

TEST(users_text_in_a_blank_stays_text) {
    assert_plain(
        say_paper_titled_problem(test_arena(), words("1"), words("$x^2$ \\b{%s} %(number)s %%")),
        "Problem 1. $x^2$ \\b{%s} %(number)s %%");
}

TEST(a_series_has_and_before_its_last_item) {
    const Rich *items[] = {words("a"), words("b"), words("c")};
    static const char *const EXPECTED[] = {"", "a", "a and b", "a, b and c"};
    for (size_t count = 0; count < COUNT_OF(EXPECTED); count++)
        assert_plain(say_series(test_arena(), (RichList){items, count, count}), EXPECTED[count]);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_text_uses_its_declared_blanks_and_no_others),
        cmocka_unit_test(no_entry_is_a_fragment_to_be_glued),
        cmocka_unit_test(keys_are_unique),
        cmocka_unit_test(only_a_count_of_one_takes_the_singular),
        cmocka_unit_test(a_translation_may_reorder_and_repeat_blanks),
        cmocka_unit_test(a_missing_value_takes_the_space_before_it),
        cmocka_unit_test(users_text_in_a_blank_stays_text),
        cmocka_unit_test(a_series_has_and_before_its_last_item)};
    return cmocka_run_group_tests_name("sentences", tests, NULL, NULL);
}
