find_program(CCACHE_PROGRAM ccache)
if(CCACHE_PROGRAM AND NOT CMAKE_CXX_COMPILER_LAUNCHER)
    # Without the sloppiness, ccache passes over everything that uses a precompiled header.
    set(CMAKE_CXX_COMPILER_LAUNCHER
        ${CMAKE_COMMAND} -E env CCACHE_BASEDIR=${PROJECT_SOURCE_DIR}
        CCACHE_SLOPPINESS=pch_defines,time_macros ${CCACHE_PROGRAM})
endif()

# trussfront_target(NAME [ONE_UNIT] [HEAVY_HEADERS <header>...])
# Gives a target the project's warnings, and either few large units or precompiled headers. Parsing Qt and Eigen
# is most of the work of both the compiler and clang-tidy, so each top folder of a target is one unit.
function(trussfront_target target)
    cmake_parse_arguments(PARSE_ARGV 1 arg ONE_UNIT "" HEAVY_HEADERS)
    target_compile_options(${target} PRIVATE
        -Wall -Wextra -Wpedantic -Wshadow -Wnon-virtual-dtor -Woverloaded-virtual
        # Designated initializers leave fields at their defaults on purpose.
        -Wno-missing-field-initializers)
    if(MINGW)
        # A unit's templates make more sections than a plain Windows object file holds.
        target_compile_options(${target} PRIVATE -Wa,-mbig-obj)
    endif()
    if(TRUSSFRONT_UNITY)
        set_target_properties(${target} PROPERTIES UNITY_BUILD ON UNITY_BUILD_MODE GROUP)
        # GCC takes the sources that a unit includes for headers, in which anonymous types would be a fault.
        target_compile_options(${target} PRIVATE $<$<CXX_COMPILER_ID:GNU>:-Wno-subobject-linkage>)
        get_target_property(sources ${target} SOURCES)
        list(FILTER sources INCLUDE REGEX "\\.cpp$")
        foreach(source IN LISTS sources)
            set(group all)
            if(NOT arg_ONE_UNIT AND source MATCHES "^([a-z]+)/")
                set(group ${CMAKE_MATCH_1})
            endif()
            set_source_files_properties(${source} PROPERTIES UNITY_GROUP ${group})
        endforeach()
    elseif(arg_HEAVY_HEADERS)
        target_precompile_headers(${target} PRIVATE ${arg_HEAVY_HEADERS})
    endif()
endfunction()
