# Installs into a scratch folder, does the main job from there, and builds and runs two programs against core:
# the example, and one that was written for release 1.

# Runs a command in WORK, and leaves what it printed in `output`.
macro(run)
    execute_process(COMMAND ${ARGN} WORKING_DIRECTORY ${WORK} OUTPUT_VARIABLE output COMMAND_ERROR_IS_FATAL ANY)
endmacro()

function(expect text pattern)
    if(NOT text MATCHES "${pattern}")
        message(FATAL_ERROR "Expected \"${pattern}\" in:\n${text}")
    endif()
endfunction()

set(prefix ${WORK}/prefix)
set(truss ${prefix}/share/trussfront/examples/10-bar.truss)
file(REMOVE_RECURSE ${WORK})
file(MAKE_DIRECTORY ${WORK})
run(${CMAKE_COMMAND} --install ${BUILD} --prefix ${prefix})
foreach(file IN ITEMS bin/trussfront applications/trussfront.desktop mime/packages/trussfront.xml apps/trussfront.svg)
    expect("${output}" ${file})
endforeach()

run(${prefix}/bin/trussfront-cli optimize ${truss} --generations 20 --no-refine --out run.truss)
run(${prefix}/bin/trussfront-cli report run.truss --design 1 --out run.pdf)
run(pdftotext run.pdf -)
expect("${output}" "Member schedule")

# The man page names every command.
run(${prefix}/bin/trussfront-cli --help)
string(REGEX MATCHALL "\n  [a-z]+" commands "${output}")
expect("${commands}" optimize)
file(READ ${prefix}/share/man/man1/trussfront-cli.1 page)
foreach(command IN LISTS commands)
    string(STRIP ${command} command)
    expect("${page}" "fB${command}")
endforeach()

# No installed header may need one that is not installed.
file(GLOB_RECURSE headers ${prefix}/include/*.h)
foreach(header IN LISTS headers)
    file(STRINGS ${header} internal REGEX "#include.*/detail/")
    if(internal OR header MATCHES "/trussfront/core/.*detail/")
        message(FATAL_ERROR "${header} is, or includes, an internal header")
    endif()
endforeach()

foreach(program IN ITEMS example release_1)
    run(${CMAKE_COMMAND} -S ${CMAKE_CURRENT_LIST_DIR}/${program} -B ${program} -G ${GENERATOR}
        -DTrussfront_ROOT=${prefix} -DCMAKE_PREFIX_PATH=${LIBRARIES} -DCMAKE_CXX_COMPILER=${COMPILER}
        "-DCMAKE_CXX_FLAGS=${FLAGS}" "-DCMAKE_EXE_LINKER_FLAGS=${LINKER_FLAGS}")
    run(${CMAKE_COMMAND} --build ${program})
endforeach()
run(${WORK}/release_1/client)
expect("${output}" "^passes 0.5 10000 0.0001 1 tension in member . .group bars., case down")
run(${WORK}/example/front ${truss})
# The least volume is 15,932 in³.
expect("${output}" "^1[56][0-9][0-9][0-9][. ]")
file(REMOVE_RECURSE ${WORK})
