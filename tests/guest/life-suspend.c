// SPDX-License-Identifier: GPL-2.0
/* Suspend and resume, with the supplies cut in between. */
#include "fault-panels.h"

static void leave_test_mode(const char *unused)
{
	attr_set("/sys/power", "pm_test", "none");
}

/* The kernel takes every device through all phases of suspend, and resumes without a wake-up. */
static void suspend_and_resume(void)
{
	if (!exists("/sys/power/pm_test"))
		skip("the kernel has no pm_test");

	quiet_console();
	param_override("suspend", "pm_test_delay", "0");
	defer(leave_test_mode, "%s", "");
	attr_set("/sys/power", "pm_test", "platform");
	attr_set("/sys/power", "state", "freeze");
}

static char *ram(const struct lcd *lcd)
{
	return attr_get(lcd->bus->dir, "ram");
}

TEST(the_picture_and_its_modes_return)
{
	static const char *const buses[] = {
		"life-pcf8566", "life-pcf8578", "life-pcf8558", "tough-ring", "tough-row-mode",
	};
	struct scene *scenes[ARRAY_SIZE(buses)];

	for (unsigned int i = 0; i < ARRAY_SIZE(buses); i++)
		scenes[i] = scene_new(lcd_bind(buses[i]));

	for (unsigned int round = 0; round < scaled(3); round++) {
		char *before;

		for (unsigned int i = 0; i < ARRAY_SIZE(buses); i++) {
			scene_shuffle(scenes[i]);
			bus_reset(scenes[i]->lcd->bus);
		}

		before = ram(scenes[1]->lcd);
		suspend_and_resume();
		/* The banks that the driver leaves alone show that the power was gone. */
		ASSERT(strcmp(strstr(ram(scenes[1]->lcd), "bank3"), strstr(before, "bank3")));

		for (unsigned int i = 0; i < ARRAY_SIZE(buses); i++) {
			const struct bus *bus = scenes[i]->lcd->bus;

			context("%s in round %u", buses[i], round);
			assert_scene(scenes[i]);
			ASSERT_GE(bus_count(bus, "blanked"), 1);
			ASSERT_EQ(bus_count(bus, "garbage"), 0);
			ASSERT(strcmp(bus_state(bus, "backlight"), "0"));
		}
	}
}

TEST(scrolling_triggers_and_refreshing_go_on)
{
	struct lcd *text = lcd_bind("life-pcf8566"), *icons = lcd_bind("life-icons");
	struct lcd *dots = lcd_bind("life-pcf8558"), *blinking = lcd_bind("tough-digits");
	char *led = panel_led(icons->panel, "first");
	struct picture *picture = lcd_show_random(dots), *seen;

	attr_set(text->panel, "scroll_step_ms", "10");
	attr_set(text->panel, "message", "0123456789");
	attr_set(led, "trigger", "timer");
	attr_set(led, "delay_on", "20");
	attr_set(led, "delay_off", "20");
	attr_set(dots->panel, "refresh_ms", "50");
	lcd_show_random(blinking);
	attr_set(blinking->panel, "blink_period_ms", "500");

	suspend_and_resume();

	seen = glass_read(text->bus, 0);
	WAIT_UNTIL(!glass_shows(text->bus, 0, seen));
	seen = glass_read(icons->bus, 0);
	WAIT_UNTIL(!glass_shows(icons->bus, 0, seen));
	seen = glass_read(blinking->bus, 0);
	WAIT_UNTIL(!glass_shows(blinking->bus, 0, seen));
	bus_control(dots->bus, "poke 3c 0 0 0 %x", picture_get(picture, 0, 0) ? 0 : 0xff);
	WAIT_GLASS(dots->bus, 0, picture);
}

TEST(an_absent_panel_stops_neither_and_is_found_later)
{
	struct scene *known = scene_new(lcd_bind("life-pcf8566"));
	struct scene *unnoticed = scene_new(lcd_bind("life-pcf8558"));

	scene_shuffle(known);
	scene_shuffle(unnoticed);
	bus_control(known->lcd->bus, "unplug");
	bus_control(unnoticed->lcd->bus, "unplug");
	ASSERT_NE(scene_redraw(known), 0);

	suspend_and_resume();

	ASSERT_STR(attr_get(unnoticed->lcd->panel, "status"), "offline");
	bus_control(known->lcd->bus, "replug");
	bus_control(unnoticed->lcd->bus, "replug");
	wait_scene(known);
	wait_scene(unnoticed);
}

TEST_MAIN
