# What `cmake --install` and the Debian package hold, beside the programs.

include(CMakePackageConfigHelpers)
set(package_dir ${CMAKE_INSTALL_LIBDIR}/cmake/fftcore)
configure_file(cmake/fftcore-config.cmake.in fftcore-config.cmake @ONLY)
write_basic_package_version_file(fftcore-config-version.cmake COMPATIBILITY AnyNewerVersion)
install(TARGETS fftcore EXPORT fftcore-targets)
install(EXPORT fftcore-targets NAMESPACE fftcore:: DESTINATION ${package_dir})
install(DIRECTORY fftcore/include/fftcore TYPE INCLUDE PATTERN internal EXCLUDE)
install(FILES
  ${CMAKE_CURRENT_BINARY_DIR}/fftcore-config.cmake
  ${CMAKE_CURRENT_BINARY_DIR}/fftcore-config-version.cmake
  cmake/FindGMP.cmake
  DESTINATION ${package_dir})

# The .pc file finds the prefix from its own place, since `--prefix` can change it.
cmake_path(RELATIVE_PATH CMAKE_INSTALL_FULL_INCLUDEDIR BASE_DIRECTORY ${CMAKE_INSTALL_FULL_LIBDIR}
  OUTPUT_VARIABLE includedir_from_libdir)
configure_file(cmake/fftcore.pc.in fftcore.pc @ONLY)
install(FILES ${CMAKE_CURRENT_BINARY_DIR}/fftcore.pc DESTINATION ${CMAKE_INSTALL_LIBDIR}/pkgconfig)

# The contest headers find what they share with the library by relative paths.
foreach(folder contest fftcore/src/generic fftcore/src/transform/ntt)
  install(DIRECTORY ${folder}/ DESTINATION ${CMAKE_INSTALL_DATADIR}/fftcore/${folder}
    USE_SOURCE_PERMISSIONS FILES_MATCHING PATTERN *.hpp PATTERN *.py
    PATTERN generate.py EXCLUDE PATTERN __pycache__ EXCLUDE)
endforeach()

# `./run PROGRAM` builds one program, and an installation needs them all.
get_property(installed GLOBAL PROPERTY FFTCORE_PROGRAMS)
list(APPEND installed fftcore)
list(TRANSFORM installed REPLACE ".+" "$<TARGET_FILE:\\0>")
file(GENERATE OUTPUT require-built$<CONFIG>.cmake CONTENT "set(files \"${installed}\")
foreach(file IN LISTS files)
  if(NOT EXISTS \"\${file}\")
    message(FATAL_ERROR \"\${file} is not built yet. First run:\\n  cmake --build ${CMAKE_BINARY_DIR}\")
  endif()
endforeach()
")

# In a parent project, the folder of documents is the parent's.
if(PROJECT_IS_TOP_LEVEL)
  install(FILES README.md LICENSE TYPE DOC)
  install(DIRECTORY docs TYPE DOC)

  set(CPACK_GENERATOR DEB)
  set(CPACK_SOURCE_GENERATOR "")
  set(CPACK_STRIP_FILES ON)
  set(CPACK_PACKAGE_CONTACT "The fftcore project")
  set(CPACK_PACKAGE_DESCRIPTION "A C++20 library of exact products, and programs built on it:
mismatch search, 3SUM, polynomial, integer and matrix products, number theory.")
  set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
  set(CPACK_DEBIAN_PACKAGE_SECTION math)
  set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
  # The public headers include GMP's.
  set(CPACK_DEBIAN_PACKAGE_DEPENDS libgmp-dev)
  include(CPack)
else()
  install(FILES LICENSE DESTINATION ${CMAKE_INSTALL_DATADIR}/fftcore)
endif()
