# A project of its own, as libFuzzer needs clang and every source built with the sanitizers. See run.sh.
cmake_minimum_required(VERSION 3.25)
project(TrussfrontFuzzers LANGUAGES CXX)

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
get_filename_component(root ${PROJECT_SOURCE_DIR}/../.. ABSOLUTE)

find_package(fmt REQUIRED)
find_package(nlohmann_json REQUIRED)
find_package(pugixml REQUIRED)
find_package(PkgConfig REQUIRED)
pkg_check_modules(libraries REQUIRED IMPORTED_TARGET uchardet libutf8proc libzip)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${root}/core/io/*.cpp ${root}/core/model/*.cpp)
list(FILTER sources EXCLUDE REGEX "workbook_writer|front_csv|/results/|/templates/")
add_library(readers STATIC ${sources} ${root}/core/text.cpp ${root}/core/version.cpp
    ${root}/core/detail/platform/posix_files.cpp ${root}/core/detail/platform/posix_text.cpp)
target_include_directories(readers PUBLIC ${root})
target_link_libraries(readers PUBLIC fmt::fmt nlohmann_json::nlohmann_json pugixml::pugixml PkgConfig::libraries)
target_compile_definitions(readers PUBLIC _GLIBCXX_ASSERTIONS PRIVATE TRUSSFRONT_VERSION="fuzz")
target_compile_options(readers PUBLIC
    -gline-tables-only -ffunction-sections -fsanitize=fuzzer-no-link,address,undefined -fno-sanitize-recover=all)
target_link_options(readers PUBLIC -fsanitize=fuzzer,address,undefined -Wl,--gc-sections)

file(GLOB_RECURSE io ${root}/core/io/*.cpp)
file(GLOB_RECURSE model ${root}/core/model/*.cpp)
set_source_files_properties(${io} PROPERTIES UNITY_GROUP io)
set_source_files_properties(${model} PROPERTIES UNITY_GROUP model)
set_target_properties(readers PROPERTIES UNITY_BUILD ON UNITY_BUILD_MODE GROUP)

add_executable(reader-fuzzer reader_fuzzer.cpp)
target_link_libraries(reader-fuzzer PRIVATE readers)
