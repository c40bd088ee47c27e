add_executable(decoder_rates decoder_rates.cpp)
target_include_directories(decoder_rates PRIVATE ../tests/core)
target_compile_definitions(decoder_rates PRIVATE SOPMV_ROOT="${PROJECT_SOURCE_DIR}")
target_link_libraries(decoder_rates PRIVATE sopmv)
