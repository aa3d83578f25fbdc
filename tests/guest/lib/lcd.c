// SPDX-License-Identifier: GPL-2.0
/* Draws on a panel through whichever front end it has. */
#include <string.h>

#include "klog.h"
#include "lcd.h"
#include "sys.h"

struct lcd *lcd_bind(const char *bus)
{
	struct lcd *lcd = zalloc(sizeof(*lcd));
	struct picture *glass;

	lcd->bus = bus_bind(bus);
	lcd->panel = find_path(bus_status_files(lcd->bus));
	if (!lcd->panel)
		FAIL("no panel is bound on %s", bus);
	*strrchr(lcd->panel, '/') = '\0';
	if (fb_node(lcd->panel))
		lcd->fb = fb_open(lcd->panel);

	glass = glass_read(lcd->bus, 0);
	lcd->columns = glass->width;
	lcd->rows = glass->height;
	free(glass);
	return lcd;
}

struct picture *lcd_blank(const struct lcd *lcd)
{
	return picture_new(lcd->columns, lcd->rows);
}

struct picture *lcd_random(const struct lcd *lcd)
{
	return picture_random(lcd->columns, lcd->rows);
}

int lcd_draw(const struct lcd *lcd, const struct picture *picture)
{
	if (!lcd->fb)
		return attr_try(lcd->panel, "segments", picture_hex(picture));
	fb_write(lcd->fb, picture);
	return fb_wait(lcd->fb);
}

void lcd_show(const struct lcd *lcd, const struct picture *picture)
{
	ASSERT_EQ(lcd_draw(lcd, picture), 0);
	ASSERT_GLASS(lcd->bus, 0, picture);
}

struct picture *lcd_show_random(const struct lcd *lcd)
{
	struct picture *picture = lcd_random(lcd);

	lcd_show(lcd, picture);
	return picture;
}

static void flip_dots(struct picture *picture)
{
	for (unsigned int n = 1 + random_below(6); n; n--)
		picture->dots[random_below(picture->width * picture->height)] ^= 1;
}

static void paste_block(struct picture *picture)
{
	unsigned int x = random_below(picture->width), y = random_below(picture->height);

	picture_paste(picture, x, y, picture_random(1 + random_below(picture->width - x),
						    1 + random_below(picture->height - y)));
}

/* By a line of text, which a chip may follow by moving its start bank. */
static void move_up(struct picture *picture)
{
	unsigned int by = picture->height > 8 ? 8 : 1;

	memmove(picture->dots, picture->dots + by * picture->width,
		(picture->height - by) * picture->width);
	picture_paste(picture, 0, picture->height - by, picture_random(picture->width, by));
}

void lcd_exercise(const struct lcd *lcd, unsigned int pictures)
{
	static void (*const changes[])(struct picture *) = { flip_dots, move_up, paste_block };
	struct picture *picture = picture_inverse(lcd_show_random(lcd));

	/* With the inverse, every element has been both on and off. */
	lcd_show(lcd, picture);
	for (unsigned int i = 0; i < pictures; i++) {
		context("change %u", i);
		changes[i % ARRAY_SIZE(changes)](picture);
		lcd_show(lcd, picture);
	}
}

void assert_chips(const struct bus *bus, const char *field, const char *want)
{
	char *rest = read_file(format("%s/chips", bus->dir), NULL);
	char *part = format(" %s=%s ", field, want);

	do {
		ASSERT_HAS(format("%s ", strsep(&rest, "\n")), part);
	} while (*rest);
}
