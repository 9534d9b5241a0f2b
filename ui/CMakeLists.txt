find_package(Qt6 6.4 REQUIRED COMPONENTS Widgets Charts Svg)
find_package(GIF 5 REQUIRED)

polystep_sources(sources ${CMAKE_CURRENT_SOURCE_DIR})
add_library(polystep_ui STATIC ${sources})
set_target_properties(polystep_ui PROPERTIES AUTOMOC ON)
target_link_libraries(polystep_ui PUBLIC polystep_core Qt6::Widgets Qt6::Charts Qt6::Svg PRIVATE GIF::GIF)
target_precompile_headers(polystep_ui PRIVATE ${POLYSTEP_UI_HEADERS})
polystep_embed(polystep_ui icons)
polystep_embed(polystep_ui theme)

# The Help menu shows the same page that docs/ holds.
file(GLOB guides CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/docs/how-it-works*.md)
qt_add_resources(polystep_ui help PREFIX /help BASE ${PROJECT_SOURCE_DIR}/docs FILES ${guides})
