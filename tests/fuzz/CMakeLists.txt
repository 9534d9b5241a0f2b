# Needs Clang, with the core compiled under -fsanitize=fuzzer-no-link: fuzz.sh sets that up.
foreach(reader polynomial lesson listing)
    add_executable(${reader}_fuzzer ${reader}_fuzzer.cpp)
    target_link_libraries(${reader}_fuzzer PRIVATE polystep_core)
    target_link_options(${reader}_fuzzer PRIVATE -fsanitize=fuzzer)
endforeach()
