#include "base/name_map.h"
#include "base/text.h"
#include "store/bank/bank.h"
#include "store/bank/block_text.h"
#include "store/database/schema.h"
#include "support/check.h"

#include <stdlib.h>
#include <string.h>
#include <unistd.h>

static Error error;

static Database *database_of_format_1(void) {
    Database *database = database_open_memory(&error);
    bool ready = false;
    assert_succeeds(schema_upgrade(database, schema_steps(), true, &ready, &error), &error);
    assert_true(ready);
    return database;
}

static int64_t integer(Database *database, const char *sql) {
    int64_t result = 0;
    assert_succeeds(database_integer(database, sql, NO_VALUES, &result, &error), &error);
    return result;
}

static bool upgrade_with(Database *database, const char *later_steps) {
    bool ready = false;
    const char *steps = arena_printf(test_arena(), "%s%s", schema_steps(), later_steps);
    return schema_upgrade(database, steps, false, &ready, &error);
}

#define ONE_ITEM "INSERT INTO item (key, name, kind, removed, revision, tags) VALUES "

TEST(later_steps_run_once_and_in_order) {
    Database *database = database_of_format_1();
    const int64_t version = integer(database, "PRAGMA user_version");
    assert_true(database_script(database, ONE_ITEM "('a', 'A', 'shape', 0, 1, '')", &error));
    const char *steps =
        "ALTER TABLE item ADD stars INTEGER DEFAULT 2;\fUPDATE item SET stars = stars * 3;\f";
    for (int run = 0; run < 2; run++) {
        assert_succeeds(upgrade_with(database, steps), &error);
        assert_int_equal(integer(database, "PRAGMA user_version"), version + 2);
        assert_int_equal(integer(database, "SELECT stars FROM item WHERE name = 'A'"), 6);
    }
    assert_false(upgrade_with(database, ""));
    assert_contains(error.message, "newer version");
    database_close(database);
}

TEST(a_failed_step_undoes_those_before_it) {
    Database *database = database_of_format_1();
    Buffer before = {.arena = test_arena()};
    Buffer after = {.arena = test_arena()};
    database_image(database, &before);
    assert_false(upgrade_with(database, "CREATE TABLE extra (a);\fDROP TABLE missing;\f"));
    assert_contains(error.message, "cannot upgrade from format");
    database_image(database, &after);
    assert_int_equal(before.length, after.length);
    assert_memory_equal(before.bytes, after.bytes, before.length);
    database_close(database);
}

TEST(the_schema_holds_its_constraints) {
    Database *database = database_of_format_1();
    assert_true(database_script(database,
                                ONE_ITEM
                                "('a', 'a', 'shape', 0, 1, ''); "
                                "INSERT INTO revision VALUES (1, 1, 1, 'added', NULL, 'x', '')",
                                &error));
    const char *const refused[][2] = {
        {ONE_ITEM "('a', 'A', 'shape', 0, 1, '')", "UNIQUE"},
        {ONE_ITEM "('b', 'b', 'poem', 0, 1, '')", "CHECK"},
        {"INSERT INTO tag VALUES (7, 'orphan')", "FOREIGN KEY"},
        {"DELETE FROM item", "FOREIGN KEY"},
        {"DELETE FROM revision", "cannot be deleted"},
        {"UPDATE revision SET text = 'y'", "cannot be changed"},
    };
    for (size_t i = 0; i < COUNT_OF(refused); i++) {
        assert_false(database_script(database, refused[i][0], &error));
        assert_contains(error.message, refused[i][1]);
    }
    database_close(database);
}

TEST(an_inner_transaction_rolls_back_alone) {
    Database *database = database_open_memory(&error);
    const char *insert = "INSERT INTO t VALUES (?)";
    assert_true(database_script(database, "CREATE TABLE t (a)", &error));
    assert_true(database_begin(database, &error));
    assert_true(database_run(database, insert, SQL(sql_integer(1)), &error));
    assert_true(database_begin(database, &error));
    assert_true(database_run(database, insert, SQL(sql_integer(10)), &error));
    assert_false(database_end(database, false, &error));
    assert_true(database_end(database, true, &error));
    assert_int_equal(integer(database, "SELECT sum(a) FROM t"), 1);
    database_close(database);
}

TEST(nothing_runs_after_a_fault_has_ended_the_transaction) {
    Database *database = database_open_memory(&error);
    assert_true(database_script(database, "CREATE TABLE t (a); PRAGMA max_page_count = 3", &error));
    assert_true(database_begin(database, &error));
    assert_false(
        database_run(database, "INSERT INTO t VALUES (zeroblob(99999))", NO_VALUES, &error));
    assert_contains(error.message, "the disk is full");
    assert_false(database_run(database, "INSERT INTO t VALUES (1)", NO_VALUES, &error));
    assert_false(database_end(database, true, &error));
    assert_int_equal(integer(database, "SELECT count(*) FROM t"), 0);
    database_close(database);
}

TEST(a_query_may_run_inside_itself) {
    Database *database = database_open_memory(&error);
    const char *sql = "SELECT ?1 UNION ALL SELECT 2 * ?1";
    int64_t total = 0;
    Query outer = database_query(database, sql, SQL(sql_integer(1)));
    while (query_next(&outer)) {
        Query inner = database_query(database, sql, SQL(sql_integer(10)));
        while (query_next(&inner))
            total += query_integer(&outer, 0) * query_integer(&inner, 0);
        assert_true(query_finish(&inner, &error));
    }
    assert_true(query_finish(&outer, &error));
    assert_int_equal(total, (1 + 2) * (10 + 20));
    database_close(database);
}

TEST(a_name_map_keeps_the_first_value_of_each_key) {
    NameMap map = {.arena = test_arena()};
    assert_false(name_map_get(&map, "0", NULL));
    for (size_t i = 0; i < 2000; i++)
        assert_int_equal(name_map_add(&map, arena_printf(test_arena(), "%zu", i % 1000), i),
                         i < 1000);
    for (size_t i = 0; i < 2000; i++) {
        size_t value = i;
        assert_int_equal(name_map_get(&map, arena_printf(test_arena(), "%zu", i), &value),
                         i < 1000);
        assert_int_equal(value, i);
    }
}

static Notices notices;

static Store *fresh_store(void) {
    char path[] = "/tmp/sectionbook-test-XXXXXX";
    close(mkstemp(path));
    Store *store = store_open(test_arena(), path, &notices, &error);
    assert_succeeds(store, &error);
    return store;
}

static void discard(Store *store) {
    unlink(store_path(store));
    store_close(store);
}

static Blocks parse(const char *text) {
    Blocks blocks = {0};
    const Source *source = text_source(test_arena(), "test.sbk", text);
    assert_succeeds(syntax_parse(test_arena(), source, &blocks, &error), &error);
    return blocks;
}

static void add(Store *store, const char *text) {
    BankChanges changes = {0};
    assert_succeeds(bank_add(store, parse(text), &changes, &error), &error);
}

static Entry find(Library *library, const char *name, Reach reach) {
    Entry entry;
    assert_succeeds(library->find(library, name, reach, &entry, &error), &error);
    return entry;
}

TEST(a_name_leads_to_the_latest_revision_until_it_is_removed) {
    Store *store = fresh_store();
    add(store, "section plate \"First\"\n add rectangle b=1 h=2");
    add(store, "section plate \"Second\"\n add rectangle b=1 h=3");
    assert_string_equal(find(store_library(store), "Plate", REACH_ALL).block->title, "Second");
    const char *name = "plate";
    BankChanges changes = {0};
    StringList profiles = {0};
    assert_true(bank_remove(store, (StringList){&name, 1, 1}, false, &changes, &profiles, &error));
    assert_null(find(store_library(store), "plate", REACH_ALL).block);
    discard(store);
}

TEST(blocks_are_kept_until_the_bank_changes) {
    Store *store = fresh_store();
    Library *library = store_library(store);
    const Block *built_in = find(library, "ring", REACH_ALL).block;
    assert_ptr_equal(find(library, "RING", REACH_ALL).block, built_in);
    add(store, "section ring \"Mine\"\n add circle r=1");
    assert_string_equal(find(library, "ring", REACH_ALL).block->title, "Mine");
    assert_int_equal(find(library, "ring", REACH_BUILT_IN).block->kind, BLOCK_SHAPE);
    assert_true(find(store_built_in_library(store), "ring", REACH_ALL).built_in);
    discard(store);
}

TEST(the_catalog_cannot_be_written) {
    Store *store = fresh_store();
    assert_false(database_script(store_built_in(store), "DELETE FROM tag", &error));
    assert_contains(error.message, "read-only");
    discard(store);
}

static void add_noise(Buffer *out, Dice *dice) {
    const char *const lines[] = {"\n", "  \n", "# margin\n", "  # indented\n", "\t#\n", "#  \n"};
    for (int count = dice_integer(dice, 0, 3); count > 0; count--)
        buffer_add(out, lines[dice_integer(dice, 0, (int)COUNT_OF(lines) - 1)]);
}

static size_t count_comments(const char *text) {
    size_t count = 0;
    for (; *text; text++)
        count += *text == '#';
    return count;
}

TEST(stored_texts_read_back_the_same_in_any_order) {
    Dice dice = {7};
    for (int round = 0; round < 500; round++) {
        Buffer file = {.arena = test_arena()};
        for (int i = 0; i < 3; i++) {
            add_noise(&file, &dice);
            buffer_printf(&file, "%ssection s%d\n", dice_integer(&dice, 0, 1) ? " " : "", i);
            add_noise(&file, &dice);
            buffer_add(&file,
                       dice_integer(&dice, 0, 1) ? "add circle r=1 # end\n" : "  add circle r=1\n");
        }
        add_noise(&file, &dice);
        const Blocks blocks = parse(buffer_text(&file));
        Buffer reversed = {.arena = test_arena()};
        for (size_t i = blocks.count; i-- > 0;)
            buffer_printf(&reversed, "%s\n", block_text(test_arena(), blocks.items[i]));
        assert_int_equal(count_comments(buffer_text(&reversed)),
                         count_comments(buffer_text(&file)));
        const Blocks again = parse(buffer_text(&reversed));
        for (size_t i = 0; i < blocks.count; i++)
            assert_string_equal(block_text(test_arena(), again.items[blocks.count - 1 - i]),
                                block_text(test_arena(), blocks.items[i]));
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(later_steps_run_once_and_in_order),
        cmocka_unit_test(a_failed_step_undoes_those_before_it),
        cmocka_unit_test(the_schema_holds_its_constraints),
        cmocka_unit_test(an_inner_transaction_rolls_back_alone),
        cmocka_unit_test(nothing_runs_after_a_fault_has_ended_the_transaction),
        cmocka_unit_test(a_query_may_run_inside_itself),
        cmocka_unit_test(a_name_map_keeps_the_first_value_of_each_key),
        cmocka_unit_test(a_name_leads_to_the_latest_revision_until_it_is_removed),
        cmocka_unit_test(blocks_are_kept_until_the_bank_changes),
        cmocka_unit_test(the_catalog_cannot_be_written),
        cmocka_unit_test(stored_texts_read_back_the_same_in_any_order),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
