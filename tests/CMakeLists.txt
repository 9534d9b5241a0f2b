find_package(Qt6 6.4 REQUIRED COMPONENTS Test)

# One executable for a folder, and one CTest test for each *_test.cpp in it.
function(polystep_tests folder)
    polystep_sources(sources ${CMAKE_CURRENT_SOURCE_DIR}/${folder})
    add_executable(${folder}_tests ${sources} support/main.cpp)
    set_target_properties(${folder}_tests PROPERTIES AUTOMOC ON)
    target_link_libraries(${folder}_tests PRIVATE Qt6::Test ${ARGN})
    target_precompile_headers(${folder}_tests PRIVATE <QTest> <gmpxx.h> <random>)
    target_compile_definitions(${folder}_tests PRIVATE
        POLYSTEP_SOURCE_DIR="${PROJECT_SOURCE_DIR}" POLYSTEP_C_COMPILER="${CMAKE_C_COMPILER}")
    list(FILTER sources INCLUDE REGEX "_test\\.cpp$")
    foreach(source ${sources})
        get_filename_component(name ${source} NAME_WE)
        add_test(NAME ${folder}/${name} COMMAND ${folder}_tests ${name})
        set_tests_properties(${folder}/${name} PROPERTIES TIMEOUT 600)
    endforeach()
endfunction()

polystep_tests(core polystep_core)
if(NOT POLYSTEP_CORE_ONLY)
    polystep_tests(ui polystep_ui)
    polystep_tests(app polystep_core)
    target_compile_definitions(app_tests PRIVATE POLYSTEP_PROGRAM="$<TARGET_FILE:polystep>")
    add_dependencies(app_tests polystep)
endif()

# These two are built only on request: see ./dev fuzz and ./dev bench.
if(POLYSTEP_FUZZ)
    add_subdirectory(fuzz)
endif()
if(POLYSTEP_BENCH)
    add_subdirectory(bench)
endif()
