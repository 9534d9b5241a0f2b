polystep_sources(sources ${CMAKE_CURRENT_SOURCE_DIR})
add_executable(polystep ${sources})
target_link_libraries(polystep PRIVATE polystep_ui)
target_compile_definitions(polystep PRIVATE POLYSTEP_VERSION="${PROJECT_VERSION}")
