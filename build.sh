#!/usr/bin/env bash
# Installs what is missing, builds Trussfront, and optionally runs, tests or measures it.
set -euo pipefail

root=$(cd "$(dirname "${BASH_SOURCE[0]}")" && pwd)
readonly root

readonly -a build_packages=(
    g++ cmake ninja-build ccache pkg-config
    qt6-base-dev qt6-charts-dev qt6-svg-dev libqt6opengl6-dev qt6-qpa-plugins fonts-dejavu-core
    libeigen3-dev libspectra-dev libhwy-dev libtbb-dev libfmt-dev nlohmann-json3-dev libcli11-dev
    libuchardet-dev libxlsxwriter-dev libzip-dev libpugixml-dev libutf8proc-dev
)
readonly -a test_packages=(librapidcheck-dev poppler-utils calculix-ccx python3-ezdxf parallel locales)
readonly -a bench_packages=(libpagmo-dev libnlopt-cxx-dev libbenchmark-dev)
readonly -a lint_packages=(clang-format clang-tidy python3 git)

usage() {
    cat <<'END'
Usage: ./build.sh [COMMAND]
  (none)        build the window and the command line into build/bin
  run [FILE]    build, then open the window
  test [ARGS]   build, then run every test with no display; ARGS go to ctest
  bench [ARGS]  build, then run the benchmarks, with release 1 beside them
  package       build, then make a .deb in build/
  lint          build, then check the code with clang-format and clang-tidy
  fuzz [SECONDS [READER...]]
                fuzz the readers under the address and undefined-behaviour sanitizers
  races         run the tests of threaded code under the thread sanitizer
  solvers       install MYSTRAN and OpenSees with micromamba, then test the exports in them
  newest [ARGS] build and test in build-newest/ with conda-forge's newest Qt, Eigen and fmt
  windows       compile the core and the command line with MinGW-w64, in build-windows/
END
}

install_packages() {
    if ! command -v dpkg-query >/dev/null || ! command -v apt-get >/dev/null; then
        echo "This system has no apt. Trussfront needs its equivalents of these Debian packages:" >&2
        printf '  %s\n' "$@" >&2
        return
    fi
    local -a missing=() as_root=()
    local package
    for package in "$@"; do
        if [[ $(dpkg-query -W -f='${db:Status-Status}\n' "$package" 2>/dev/null | grep -cx installed) == 0 ]]; then
            missing+=("$package")
        fi
    done
    ((${#missing[@]})) || return 0
    echo "Installing ${missing[*]}" >&2
    if ((EUID != 0)); then
        if ! command -v sudo >/dev/null; then
            echo "There is no sudo. As root, run: apt-get install ${missing[*]}" >&2
            exit 1
        fi
        as_root=(sudo)
    fi
    "${as_root[@]}" apt-get update
    "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -y --no-install-recommends "${missing[@]}"
}

# install_from_conda_forge FOLDER PACKAGE...
install_from_conda_forge() {
    if ! command -v micromamba >/dev/null; then
        echo "Install micromamba first. It gets these from conda-forge: ${*:2}" >&2
        exit 1
    fi
    micromamba create --yes --quiet --prefix "$1" --override-channels --channel conda-forge "${@:2}"
}

# build [CMAKE_OPTION...]: an option stays in force in build/ once it is given.
build() {
    local -a first_time=()
    [[ -f $root/build/CMakeCache.txt ]] || first_time=(-DTRUSSFRONT_TESTS=OFF)
    cmake -S "$root" --preset release --log-level=WARNING "${first_time[@]}" "$@" >/dev/null
    cmake --build "$root/build" --parallel "$(getconf _NPROCESSORS_ONLN)"
}

# Builds release 1's optimizer from the git history, for the benchmarks to time beside today's.
build_release_1() {
    local -r commit=1cbe930 folder=$root/build/release-1
    if [[ ! -f $folder/source/CMakeLists.txt ]]; then
        if ! git -C "$root" cat-file -e "$commit^{commit}" 2>/dev/null; then
            echo "Release 1 (commit $commit) is not in this checkout's git history, so it is not timed." >&2
            return 0
        fi
        mkdir -p "$folder/source"
        git -C "$root" archive "$commit" | tar -x -C "$folder/source"
    fi
    cmake -S "$folder/source" --preset release --log-level=WARNING -DTRUSSFRONT_TESTS=OFF \
        -DCMAKE_PROJECT_Trussfront_INCLUDE="$root/tests/bench/release_1/runner.cmake" >/dev/null
    cmake --build "$folder/source/build" --target release-1-runner --parallel "$(getconf _NPROCESSORS_ONLN)"
    export TRUSSFRONT_RELEASE_1=$folder/source/build/release-1-runner
}

readonly -a strict=(-DTRUSSFRONT_TESTS=ON -DCMAKE_COMPILE_WARNING_AS_ERROR=ON)

command=${1:-build}
shift || true
case $command in
build)
    install_packages "${build_packages[@]}"
    build
    ;;
run)
    install_packages "${build_packages[@]}"
    build
    exec "$root/build/bin/trussfront" "$@"
    ;;
test)
    install_packages "${build_packages[@]}" "${test_packages[@]}"
    build "${strict[@]}"
    ctest --test-dir "$root/build" --output-on-failure --parallel "$(getconf _NPROCESSORS_ONLN)" "$@"
    ;;
bench)
    install_packages "${build_packages[@]}" "${test_packages[@]}" "${bench_packages[@]}"
    build "${strict[@]}" -DTRUSSFRONT_BENCHMARKS=ON
    build_release_1
    "$root/build/bin/trussfront-bench" "$@"
    ;;
package)
    install_packages "${build_packages[@]}" dpkg-dev file
    build
    cpack --config "$root/build/CPackConfig.cmake"
    ;;
lint)
    install_packages "${build_packages[@]}" "${test_packages[@]}" "${bench_packages[@]}" "${lint_packages[@]}"
    build "${strict[@]}" -DTRUSSFRONT_BENCHMARKS=ON
    python3 "$root/.ci/lint.py" "$@"
    ;;
fuzz)
    install_packages "${build_packages[@]}" clang libclang-rt-dev
    exec "$root/tests/fuzz/run.sh" "$@"
    ;;
races)
    install_packages "${build_packages[@]}" "${test_packages[@]}"
    cd "$root"
    cmake --preset races --log-level=WARNING >/dev/null
    cmake --build --preset races --parallel "$(getconf _NPROCESSORS_ONLN)"
    ctest --preset races "$@"
    ;;
solvers)
    [[ -x $root/build/solvers/bin/mystran ]] || install_from_conda_forge "$root/build/solvers" mystran opensees
    exec "$root/build.sh" test --tests-regex export_test --no-tests=error --verbose
    ;;
newest)
    install_packages "${build_packages[@]}" "${test_packages[@]}"
    libraries=$root/build-newest/libraries
    [[ -d $libraries/include/qt6 ]] || install_from_conda_forge "$libraries" qt6-main qt6-charts eigen fmt
    cd "$root"
    cmake --preset newest --log-level=WARNING >/dev/null
    cmake --build --preset newest --parallel "$(getconf _NPROCESSORS_ONLN)"
    ctest --preset newest --parallel "$(getconf _NPROCESSORS_ONLN)" "$@"
    ;;
windows)
    install_packages "${build_packages[@]}" g++-mingw-w64-x86-64-posix
    cmake -S "$root/tests/windows" -B "$root/build-windows" -G Ninja --log-level=WARNING \
        -DCMAKE_SYSTEM_NAME=Windows -DCMAKE_CXX_COMPILER=x86_64-w64-mingw32-g++-posix >/dev/null
    cmake --build "$root/build-windows" --parallel "$(getconf _NPROCESSORS_ONLN)"
    ;;
help | -h | --help)
    usage
    ;;
*)
    usage >&2
    exit 2
    ;;
esac
