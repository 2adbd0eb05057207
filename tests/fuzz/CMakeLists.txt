# A project of its own, as libFuzzer needs clang and every source built with the sanitizers. See run.sh.
cmake_minimum_required(VERSION 3.25)
project(TrussfrontFuzzers VERSION 0 LANGUAGES CXX)

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(TRUSSFRONT_UNITY ON)
get_filename_component(root ${PROJECT_SOURCE_DIR}/../.. ABSOLUTE)
include(${root}/cmake/targets.cmake)

include_directories(${root})
add_compile_definitions(_GLIBCXX_ASSERTIONS)
add_compile_options(-gline-tables-only -fsanitize=fuzzer-no-link,address,undefined -fno-sanitize-recover=all)
add_link_options(-fsanitize=fuzzer,address,undefined)
add_subdirectory(${root}/core core)

# The fuzzer zips its workbooks itself.
find_package(PkgConfig REQUIRED)
pkg_check_modules(zip REQUIRED IMPORTED_TARGET libzip)

add_executable(reader-fuzzer reader_fuzzer.cpp)
target_link_libraries(reader-fuzzer PRIVATE Trussfront::core PkgConfig::zip)
