# Compiles core and the command line for Windows. Debian has none of their libraries for MinGW, so nothing
# is linked. `./build.sh windows` runs this with the cross compiler.
cmake_minimum_required(VERSION 3.25)
project(TrussfrontForWindows LANGUAGES CXX)

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_COMPILE_WARNING_AS_ERROR ON)
set(TRUSSFRONT_UNITY ON)
get_filename_component(root ${PROJECT_SOURCE_DIR}/../.. ABSOLUTE)
include(${root}/cmake/targets.cmake)

# Only the libraries' own headers may be seen: the rest of /usr/include would supply what Windows lacks.
set(headers ${PROJECT_BINARY_DIR}/headers)
file(MAKE_DIRECTORY ${headers})
foreach(name IN ITEMS CLI eigen3/Eigen fmt hwy nlohmann oneapi pugiconfig.hpp pugixml.hpp Spectra uchardet
        utf8proc.h xlsxwriter xlsxwriter.h zip.h zipconf.h)
    get_filename_component(link ${name} NAME)
    file(CREATE_LINK /usr/include/${name} ${headers}/${link} SYMBOLIC)
endforeach()
file(GLOB qt /usr/include/*/qt6 /usr/include/*/qt6/QtCore /usr/include/*/qt6/QtGui)

# windows_objects(NAME FOLDER [SOURCE...]): compiles the folder's sources.cmake and the sources named.
function(windows_objects target folder)
    include(${root}/${folder}/sources.cmake)
    list(APPEND sources ${ARGN})
    list(TRANSFORM sources PREPEND ${root}/${folder}/ OUTPUT_VARIABLE paths)
    add_library(${target} OBJECT ${paths})
    target_include_directories(${target} PRIVATE ${root})
    target_include_directories(${target} SYSTEM PRIVATE ${headers} ${qt})
    target_compile_definitions(${target} PRIVATE TRUSSFRONT_VERSION="windows")
    trussfront_target(${target})
    foreach(source IN LISTS sources)
        # Unoptimized, the whole of io/ has more names than a Windows object file holds.
        string(REGEX MATCH "^(io/(detail|results|tables)/|[a-z]+/)" group ${source})
        string(MAKE_C_IDENTIFIER "unit_${group}" group)
        set_property(SOURCE ${root}/${folder}/${source} PROPERTY UNITY_GROUP ${group})
    endforeach()
    list(FILTER paths INCLUDE REGEX "_simd\\.cpp$")
    set_property(SOURCE ${paths} PROPERTY SKIP_UNITY_BUILD_INCLUSION ON)
endfunction()

windows_objects(core core detail/platform/windows_files.cpp detail/platform/windows_text.cpp)
windows_objects(cli app/cli)
