# POLYSTEP_ICON is made from the SVG by packaging/windows.sh.
if(POLYSTEP_ICON)
    configure_file(polystep.rc.in polystep.rc)
    target_sources(polystep PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/polystep.rc)
endif()

add_executable(polystep_com console_launcher.cpp)
set_target_properties(polystep_com PROPERTIES OUTPUT_NAME polystep SUFFIX .com)
add_dependencies(polystep polystep_com)
