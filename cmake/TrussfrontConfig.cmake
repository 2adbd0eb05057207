# core is a static library, so a program that uses it links the libraries that core/CMakeLists.txt finds.
include(CMakeFindDependencyMacro)
find_dependency(Eigen3 NO_MODULE)
foreach(dependency IN ITEMS fmt hwy nlohmann_json pugixml TBB PkgConfig)
    find_dependency(${dependency})
endforeach()
foreach(module IN ITEMS uchardet libutf8proc libzip xlsxwriter)
    pkg_check_modules(${module} QUIET REQUIRED IMPORTED_TARGET ${module})
endforeach()

include(${CMAKE_CURRENT_LIST_DIR}/TrussfrontTargets.cmake)
