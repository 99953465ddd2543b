# The engine is ordinary C++, so clang-tidy reads it too. web/build makes the page around it.
fftcore_add_door_library(fftcore_engine engine/exports.cpp engine/reading.cpp engine/requests.cpp)
target_link_libraries(fftcore_engine PUBLIC fftcore_embedded fftcore_exercises_html)

if(EMSCRIPTEN)
  file(CONFIGURE OUTPUT empty.cpp CONTENT "")
  add_executable(engine ${CMAKE_CURRENT_BINARY_DIR}/empty.cpp)
  target_link_libraries(engine PRIVATE fftcore_engine)
  # At -O2 and above, Binaryen would take minutes to save a tenth of the size.
  target_link_options(engine PRIVATE -O1 -g0 --no-entry
    -sEXPORTED_FUNCTIONS=_push,_answer -sEXPORTED_RUNTIME_METHODS=HEAPU8
    -sMODULARIZE -sEXPORT_NAME=createEngine -sENVIRONMENT=worker
    -sINCOMING_MODULE_JS_API=instantiateWasm,printErr -sFILESYSTEM=0 -sDYNAMIC_EXECUTION=0
    -sALLOW_MEMORY_GROWTH -sMAXIMUM_MEMORY=1GB -sSTACK_SIZE=8MB -sASSERTIONS=0)
endif()
