find_path(GMP_INCLUDE_DIR gmpxx.h REQUIRED)
find_library(GMP_LIBRARY gmp REQUIRED)
find_library(GMPXX_LIBRARY gmpxx REQUIRED)
find_library(MPFR_LIBRARY mpfr REQUIRED)

polystep_sources(sources ${CMAKE_CURRENT_SOURCE_DIR})
add_library(polystep_core STATIC ${sources})
target_include_directories(polystep_core PUBLIC ${PROJECT_SOURCE_DIR})
target_include_directories(polystep_core SYSTEM PUBLIC ${GMP_INCLUDE_DIR})
target_link_libraries(polystep_core PUBLIC Qt6::Core ${MPFR_LIBRARY} ${GMPXX_LIBRARY} ${GMP_LIBRARY})
if(APPLE)
    target_link_libraries(polystep_core PUBLIC iconv)
endif()
target_precompile_headers(polystep_core PRIVATE ${POLYSTEP_CORE_HEADERS})
polystep_embed(polystep_core listings)
polystep_embed(polystep_core examples)
polystep_embed(polystep_core problems)
polystep_embed(polystep_core program)

# Each translation is compiled into the program, as :/translations/polystep_<language>.qm
find_program(LRELEASE lrelease REQUIRED NO_DEFAULT_PATH NO_CMAKE_FIND_ROOT_PATH
             HINTS ${QT6_INSTALL_PREFIX}/${QT6_INSTALL_BINS} /usr/lib/qt6/bin)
file(GLOB translations CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/resources/translations/*.ts)
set(compiled)
foreach(translation ${translations})
    get_filename_component(name ${translation} NAME_WE)
    set(qm ${CMAKE_CURRENT_BINARY_DIR}/${name}.qm)
    add_custom_command(OUTPUT ${qm} DEPENDS ${translation} VERBATIM
                       COMMAND ${LRELEASE} -silent -nounfinished ${translation} -qm ${qm})
    list(APPEND compiled ${qm})
endforeach()
qt_add_resources(polystep_core translations PREFIX /translations BASE ${CMAKE_CURRENT_BINARY_DIR}
                 FILES ${compiled})
