#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
#
# kernel.sh NAME: fetches or builds a kernel, once, and prints its folder:
#	build/		what modules are built against
#	Image		the kernel, if it is one that boots
#	modules/	those of its modules that a guest may want
# kernel.sh -s NAME prints the folder of its source instead.
set -eu
top=$(cd "$(dirname "$0")/../.." && pwd)
. "$top/tools/qemu/lib.sh"
. "$here/debian.sh"

# The last release that has both 6.1 and 6.12.
release=bookworm
backports=trixie-backports

# Prints the folder of the source package $1, unpacked.
kernel_source()
(
	tree=$cache/sources/$(field "$1" Version)
	lock "$tree"
	if [ ! -f "$tree/.done" ]; then
		need xz-utils
		say "Fetching $1"
		rm -rf "$tree"
		mkdir -p "$tree"
		deb=$(fetch "$1")
		# One GPU's register headers are a third of the tree.
		dpkg-deb --fsys-tarfile "$deb" | tar -xO "./usr/src/$1.tar.xz" |
			tar -x -I 'xz -T0' -C "$tree" --strip-components=1 \
				--no-same-owner \
				--exclude='*/drivers/gpu/drm/amd/include/*'
		touch "$tree/.done"
	fi
	echo "$tree"
)

# compile PACKAGE FRAGMENT...
compile()
{
	need_kbuild
	tree=$(kernel_source "$1")
	shift
	say "Building the $name kernel, once; it takes ten to twenty minutes"
	cat "$@" >"$dir/fragment"
	set -- -s -C "$tree" O="$dir/build" ARCH=arm64 \
		CROSS_COMPILE=aarch64-linux-gnu-
	make "$@" KCONFIG_ALLCONFIG="$dir/fragment" allnoconfig
	if grep ^CONFIG "$dir/fragment" | grep -vxFf "$dir/build/.config"; then
		say "The $name kernel does not have the options above"
	fi
	# From the environment, so that the kernel's own exemptions still hold.
	exempt="\$(if \$(filter $(listed "$here/unsanitized" | xargs),\$@),n)"
	export KASAN_SANITIZE="$exempt" UBSAN_SANITIZE="$exempt"
	# With Unix sockets but no TCP, 6.12 keeps a caller of one TCP function
	# that nothing can reach. Building all of TCP for it would take minutes.
	make "$@" -j"$jobs" CFLAGS_request_sock.o=-D__reqsk_free=sys_ni_syscall \
		Image modules
	cp "$dir/build/arch/arm64/boot/Image" "$dir"
	mkdir -p "$dir/modules"
	find "$dir/build" -name '*.ko' -exec cp -t "$dir/modules" {} +
}

# headers META-PACKAGE
headers()
{
	package=$(dependency "$1" '^linux-headers-')
	common=$(dependency "$package" '^linux-headers-.*-common')
	kbuild=$(dependency "$package" '^linux-kbuild-')
	say "Fetching $package"
	unpack "$dir" "$package" "$common"
	(
		use_archive "$release" "$(dpkg --print-architecture)"
		unpack "$dir" "$kbuild"
	)
	ln -sfn "usr/src/$package" "$dir/build"
	sed -i "s|/usr/src/|$dir&|" "$dir/build/Makefile"
	# It names the exact compiler that Debian used; any will do here.
	sed -i '/gcc-[0-9]/s/gcc-[0-9]*/gcc/' "$dir/build/.kernelvariables"
}

# Debian's modpost has the host's structure sizes built in, and so misreads the
# device tables of a 32-bit module. This builds one with Arm's.
arm_headers()
{
	headers "$1"
	# shellcheck disable=SC2046
	need make gcc libc6-dev $(compiler_for arm-linux-gnueabihf)
	scripts=$(kernel_source linux-source-6.12)/scripts
	work=$dir/modpost
	mkdir -p "$work"
	cp "$scripts/mod/devicetable-offsets.c" "$work/offsets.c"
	echo 'always-y := offsets.s' >"$work/Kbuild"
	make -s -C "$dir/build" M="$work" CROSS_COMPILE=arm-linux-gnueabihf- offsets.s
	sed -n 's/.*"->\([^ ]*\) #*\([0-9]*\) .*/#define \1 \2/p' \
		"$work/offsets.s" >"$work/devicetable-offsets.h"
	echo '#define KERNEL_ELFCLASS ELFCLASS32' >"$work/elfconfig.h"
	cd "$scripts/mod"
	gcc -I "$work" -I ../include -o "$dir/usr/src/$common/scripts/mod/modpost" \
		modpost.c file2alias.c sumversion.c symsearch.c
}

# Copies the module $1 and those that it needs. Built-in ones have no file.
keep_module()
(
	file=$(find "$dir/image" -name "$(echo "$1" | sed 's/[-_]/[-_]/g').ko*")
	[ -n "$file" ] || exit 0
	kept=$dir/modules/$(basename "$file" .xz)
	[ ! -f "$kept" ] || exit 0
	xz -dcf "$file" >"$kept"
	for module in $(modinfo -F depends "$kept" | tr , ' '); do
		keep_module "$module"
	done
)

# image META-PACKAGE
image()
{
	need kmod xz-utils
	package=$(dependency "$1" '^linux-image-')
	say "Fetching $package"
	unpack "$dir/image" "$package"
	cp "$dir"/image/boot/vmlinuz-* "$dir/Image"
	find "$dir/image" -name bcm2837-rpi-3-b.dtb -exec cp -t "$dir" {} +
	mkdir -p "$dir/modules"
	for module in $(listed "$here/stock-modules"); do
		keep_module "$module"
	done
	rm -r "$dir/image"
}

stock()
{
	headers "linux-headers-$1"
	image "linux-image-$1"
}

# provide KEY COMMAND...: runs the command unless its result is cached.
provide()
{
	dir=$cache/kernels/${name}_$1
	shift
	[ -f "$dir/.done" ] || lock "$dir"
	if [ ! -f "$dir/.done" ]; then
		mkdir -p "$dir"
		"$@" >&2
		touch "$dir/.done"
	fi
	echo "$dir"
}

# packaged ARCH FLAVOUR COMMAND...
packaged()
{
	use_archive "$release" "$1"
	version=$(field "linux-headers-$2" Version)
	shift 2
	provide "${version}_$(listed "$here/stock-modules" | digest)" "$@"
}

# from_source PACKAGE FRAGMENT...
from_source()
{
	if $want_source; then
		kernel_source "$1"
		return
	fi
	version=$(field "$1" Version)
	key=$(shift && listed "$@" "$here/unsanitized" | digest)
	provide "${version}_$key" compile "$@"
}

want_source=false
if [ "${1-}" = -s ]; then
	want_source=true
	shift
fi
name=${1-}

case $name in
stock-6.1)
	packaged arm64 arm64 stock arm64
	;;
stock-6.12)
	packaged arm64 6.12-arm64 stock 6.12-arm64
	;;
stock-6.12-16k)
	packaged arm64 6.12-arm64-16k stock 6.12-arm64-16k
	;;
armhf-6.12)
	packaged armhf 6.12-armmp arm_headers linux-headers-6.12-armmp
	;;
amd64-6.12)
	packaged amd64 6.12-amd64 headers linux-headers-6.12-amd64
	;;
debug-6.12)
	use_archive "$release" arm64
	from_source linux-source-6.12 "$here/base.config" "$here/debug.config"
	;;
newest)
	use_archive "$backports" arm64
	newest=$(dependency linux-source '^linux-source-')
	from_source "$newest" "$here/base.config" "$here/newest.config"
	;;
*)
	die "no kernel is called '$name'; there are stock-6.1, stock-6.12," \
		"stock-6.12-16k, debug-6.12, newest, armhf-6.12 and amd64-6.12"
	;;
esac
