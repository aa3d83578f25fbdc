#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
#
# check.sh KERNEL RESULTS: runs the KUnit and guest tests that $TESTS selects
# on one kernel, and adds their results to the file RESULTS.
# With $FOLDER set, the modules are those already built in build/$FOLDER.
# Documentation/testing.md lists the other variables.
set -eu
top=$(cd "$(dirname "$0")/../.." && pwd)
. "$top/tools/qemu/lib.sh"

name=$1
results=$2
out=$build/${FOLDER:-$name}
cd "$top"

selected()
{
	matches "$1" "${TESTS:-*}" && ! matches "$1" "${EXCEPT:-}"
}

# A test may name its kernels in a comment: "test-kernels: debug-* stock-6.12".
runs_here()
{
	only=$(sed -n 's|\*/||; 1,30s/.*test-kernels://p' "$1")
	matches "$name" "${only:-*}"
}

need_emulator
[ -n "${FOLDER:-}" ] || "$here/modules.sh" "$name"

tests='' last_tests='' targets='' tool=''
for module in $(built_modules "$out/modules" | sed -n 's|.*/||; /test/s/\.ko$//p'); do
	! selected "kunit/$module" || tests="$tests kunit/$module"
done
for file in tests/guest/*.c tests/guest/*.sh; do
	test=${file##*/}
	test=${test%.*}
	if [ ! -f "$file" ] || ! selected "$test" || ! runs_here "$file"; then
		continue
	fi
	case $test in
	*.last) last_tests="$last_tests $test" ;;
	*) tests="$tests $test" ;;
	esac
	case $file in *.c) targets="$targets ${file%.c}" ;; esac
	case $test in tool-*) tool=-t ;; esac
done
[ -n "$tests$last_tests" ] || exit 0

for file in tests/guest/*.dtso Documentation/examples/*.c; do
	[ -f "$file" ] || continue
	case $file in
	*.c) targets="$targets ${file%.c}" ;;
	*) targets="$targets ${file%.dtso}.dtbo" ;;
	esac
done

# Newer kernels made from allnoconfig load a KUnit module without running it.
set -- -k "$name" -m "$out/modules" $tool -T "${GUEST_TIMEOUT:-2400}" \
	-a kunit.autorun=1 -f tests/guest:/tests
export TEST_KERNEL="$name" TEST_SCALE="${TEST_SCALE:-100}"
export TEST_TIMEOUT="${TEST_TIMEOUT:-600}" TEST_LEAKS="${TEST_LEAKS:-1}"
for variable in $(env | sed -n 's/^\(TEST_[A-Z_]*\)=.*/\1/p'); do
	set -- "$@" -e "$variable=$(printenv "$variable")"
done
[ ! -d Documentation/examples ] || set -- "$@" -f Documentation/examples:/examples
for dtsi in tests/guest/*.dtsi; do
	[ ! -f "$dtsi" ] || set -- "$@" -d "$dtsi"
done
goals=
for target in $targets; do
	goals="$goals build/guest/$target"
	case $target in
	tests/*) set -- "$@" -f "build/guest/$target:/tests/${target##*/}" ;;
	*) set -- "$@" -f "build/guest/$target:/examples/${target##*/}" ;;
	esac
done
if [ -n "$goals" ]; then
	(
		lock "$build/guest/tests"
		# shellcheck disable=SC2086
		make -s -j"$jobs" -f "$here/guest.mk" $goals
	)
fi

# A machine goes down only once, so each further NAME.last gets its own.
rm -rf "$out"/out*
status=0 suffix=
for last in ${last_tests:-''}; do
	log=$out/out$suffix/console.log
	"$here/run.sh" "$@" -o "${log%/*}" -e GUEST_TESTS="$tests $last" \
		"$here/guest/suite.sh" >/dev/null || [ -f "$log" ]
	LC_ALL=C awk -v where="$name" -v results="$results" -v guest=1 \
		-v verbose="${V:-}" -f "$here/judge.awk" "$log" || status=1
	tests='' suffix=$((${suffix:-1} + 1))
done
exit "$status"
