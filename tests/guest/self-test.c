// SPDX-License-Identifier: GPL-2.0
/* "self_test": reading back the RAM of a PCF8578 and its PCF8579s. */
#include "lib/guest.h"

static const struct {
	const char *name;
	const char *bus;
	int dummy;
	bool flip;
} healthy[] = {
	{ "alone", "mat-alone-8", 0, false },
	{ "alone_dummy_byte", "mat-alone-32", 1, false },
	{ "row_mode", "mat-three-chips", 0, false },
	{ "row_mode_dummy_byte", "mat-rows-apart", 1, false },
	{ "flipping", "mat-shuffled", 0, true },
	{ "flipping_dummy_byte", "mat-shuffled", 1, true },
	{ "segments", "seg-pcf8578-16", 1, false },
};

TEST_EACH(passes_and_leaves_the_picture, healthy)
{
	struct lcd *lcd = lcd_bind(variant->bus);
	struct picture *picture;

	bus_control(lcd->bus, "dummy_read=%d", variant->dummy);
	if (variant->flip)
		attr_set(lcd->panel, "page_flip", "1");
	ASSERT_STR(attr_get(lcd->panel, "self_test"), "untested");
	attr_set(lcd->panel, "self_test", "1");

	/* At 1:32 the last of these changes moves the start bank. */
	lcd_exercise(lcd, 2);
	picture = glass_read(lcd->bus, 0);
	bus_reset(lcd->bus);
	attr_set(lcd->panel, "self_test", "1\n");
	ASSERT_STR(attr_get(lcd->panel, "self_test"), "pass");
	ASSERT_HAS(bus_log(lcd->bus), " r3");
	ASSERT_EQ(bus_count(lcd->bus, "blanked"), 0);
	/* Finding the dummy byte takes a write, and at 1:32 all of the RAM is on view. */
	if (lcd->rows < 32)
		ASSERT_EQ(bus_count(lcd->bus, "changes"), 0);
	ASSERT_GLASS(lcd->bus, 0, picture);
	lcd_exercise(lcd, 1);
}

static const struct {
	const char *name;
	int dummy;
} reads[] = { { "plain", 0 }, { "dummy_byte", 1 } };

/* Stripes, so that no byte of RAM is 5a. */
static struct picture *show_stripes(const struct lcd *lcd)
{
	struct picture *picture = lcd_blank(lcd);

	for (unsigned int y = 0; y < lcd->rows; y++)
		for (unsigned int x = 0; x < lcd->columns; x++)
			picture_set(picture, x, y, (x + y) % 7 == 0);
	lcd_show(lcd, picture);
	return picture;
}

TEST_EACH(names_the_chips_that_differ_and_repairs_them, reads)
{
	struct lcd *lcd = lcd_bind("mat-shuffled");
	struct picture *picture = show_stripes(lcd);

	bus_control(lcd->bus, "dummy_read=%d", variant->dummy);
	bus_control(lcd->bus, "poke 3d 9 0 0 5a");
	bus_control(lcd->bus, "poke 3c 2 1 39 5a");
	ASSERT(!glass_shows(lcd->bus, 0, picture));

	ASSERT_EQ(attr_try(lcd->panel, "self_test", "1"), -EIO);
	ASSERT_STR(attr_get(lcd->panel, "self_test"), "fail 0x3d 9\nfail 0x3c 2");
	WAIT_GLASS(lcd->bus, 0, picture);
	attr_set(lcd->panel, "self_test", "1");
	ASSERT_STR(attr_get(lcd->panel, "self_test"), "pass");
}

/* On a blank glass a shift by one byte looks like no change, but for the ends. */
TEST_EACH(finds_a_stuck_byte_at_either_end, reads)
{
	/* The last is the hidden byte that the test flips. */
	static const char *const bytes[] = { "0 16", "0 39", "1 16", "1 39", "3 16" };
	struct lcd *lcd = lcd_bind("mat-alone-16");

	bus_control(lcd->bus, "dummy_read=%d", variant->dummy);
	for (size_t i = 0; i < ARRAY_SIZE(bytes); i++) {
		context("bank and X %s", bytes[i]);
		bus_control(lcd->bus, "stick none");
		bus_control(lcd->bus, "stick 3c 0 %s 10", bytes[i]);
		ASSERT_EQ(attr_try(lcd->panel, "self_test", "1"), -EIO);
		ASSERT_STR(attr_get(lcd->panel, "self_test"), "fail 0x3c 0");
	}
	ASSERT_STR(attr_get(lcd->panel, "status"), "ok");
}

TEST(an_absent_panel_does_not_pass)
{
	struct lcd *lcd = lcd_bind("mat-alone-8");

	bus_control(lcd->bus, "unplug");
	ASSERT_NE(attr_try(lcd->panel, "self_test", "1"), 0);
	ASSERT(!attr_is(lcd->panel, "self_test", "pass"));
}

TEST(probe_reads_nothing)
{
	struct lcd *lcd = lcd_bind("mat-shuffled");

	ASSERT_HAS(bus_log(lcd->bus), "w3c");
	ASSERT(!strchr(bus_log(lcd->bus), 'r'));
}

TEST_MAIN
