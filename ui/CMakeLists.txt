include(sources.cmake)
add_library(trussfront_ui STATIC ${sources})
set_target_properties(trussfront_ui PROPERTIES AUTOMOC ON)
target_link_libraries(trussfront_ui PUBLIC Trussfront::core Qt6::Widgets Qt6::Charts Qt6::Svg)
# Qt's "emit", "signals" and "slots" macros collide with names in other libraries.
target_compile_definitions(trussfront_ui PUBLIC QT_NO_KEYWORDS)
trussfront_target(trussfront_ui HEAVY_HEADERS <QtWidgets> <fmt/format.h>)

set(resource_folder ${PROJECT_SOURCE_DIR}/resources)
file(GLOB_RECURSE resources CONFIGURE_DEPENDS ${resource_folder}/examples/* ${resource_folder}/icons/*)
qt_add_resources(trussfront_ui resources PREFIX / BASE ${resource_folder} FILES ${resources})

set(manual_folder ${PROJECT_SOURCE_DIR}/docs)
file(GLOB manual CONFIGURE_DEPENDS ${manual_folder}/*.md ${manual_folder}/images/*)
qt_add_resources(trussfront_ui manual PREFIX /manual BASE ${manual_folder} FILES ${manual})
