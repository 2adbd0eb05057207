# Eigen 5 refuses a request for 3.4, and Eigen 3.4 a range that ends in another major version.
find_package(Eigen3 REQUIRED NO_MODULE)
if(Eigen3_VERSION VERSION_LESS 3.4)
    message(FATAL_ERROR "Trussfront needs Eigen 3.4 or later, and found ${Eigen3_VERSION}")
endif()
find_package(fmt REQUIRED)
find_package(hwy REQUIRED)
find_package(nlohmann_json REQUIRED)
find_package(TBB REQUIRED)
find_package(PkgConfig REQUIRED)
find_path(SPECTRA_INCLUDE_DIR Spectra/SymEigsSolver.h REQUIRED)
pkg_check_modules(uchardet REQUIRED IMPORTED_TARGET uchardet)
pkg_check_modules(libutf8proc REQUIRED IMPORTED_TARGET libutf8proc)
pkg_check_modules(libzip REQUIRED IMPORTED_TARGET libzip)
pkg_check_modules(xlsxwriter REQUIRED IMPORTED_TARGET xlsxwriter)
find_package(pugixml REQUIRED)

include(sources.cmake)
if(WIN32)
    list(APPEND sources detail/platform/windows_files.cpp detail/platform/windows_text.cpp)
else()
    list(APPEND sources detail/platform/posix_files.cpp detail/platform/posix_text.cpp)
endif()
add_library(trussfront_core STATIC ${sources})
add_library(Trussfront::core ALIAS trussfront_core)
target_include_directories(trussfront_core PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}>)
target_include_directories(trussfront_core SYSTEM PRIVATE ${SPECTRA_INCLUDE_DIR})
target_link_libraries(trussfront_core
    PUBLIC Eigen3::Eigen fmt::fmt nlohmann_json::nlohmann_json
    PRIVATE hwy::hwy TBB::tbb pugixml::pugixml PkgConfig::uchardet PkgConfig::libutf8proc PkgConfig::libzip
            PkgConfig::xlsxwriter)
target_compile_definitions(trussfront_core PRIVATE TRUSSFRONT_VERSION="${PROJECT_VERSION}")
trussfront_target(trussfront_core)

if(NOT WIN32)
    # The folder that holds fmt may hold GNU libiconv's header too, which hides the C library's from us but
    # not from FindIconv.
    include(CheckCXXSourceCompiles)
    get_target_property(CMAKE_REQUIRED_INCLUDES fmt::fmt INTERFACE_INCLUDE_DIRECTORIES)
    check_cxx_source_compiles("#include <iconv.h>\nint main() { return iconv_close(nullptr); }"
        TRUSSFRONT_LIBC_HAS_ICONV)
    if(NOT TRUSSFRONT_LIBC_HAS_ICONV)
        find_library(ICONV_LIBRARY iconv REQUIRED)
        target_link_libraries(trussfront_core PRIVATE ${ICONV_LIBRARY})
    endif()
endif()

# Unoptimized, the numerical code is a hundred times slower, and a debug build's tests would take hours.
if(CMAKE_BUILD_TYPE STREQUAL Debug)
    set(numerical ${sources})
    list(FILTER numerical INCLUDE REGEX "^(analysis|design|optimize)/")
    set_property(SOURCE ${numerical} APPEND PROPERTY COMPILE_OPTIONS -O2)
endif()

# Highway compiles a *_simd.cpp once for each instruction set by including it again, so it cannot share a unit.
set(dispatched ${sources})
list(FILTER dispatched INCLUDE REGEX "_simd\\.cpp$")
set_property(SOURCE ${dispatched} PROPERTY SKIP_UNITY_BUILD_INCLUSION ON)
