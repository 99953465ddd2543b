#pragma once

#include <map>
#include <string>

#include <nanobind/nanobind.h>

#include "text/error.hpp"

namespace fftcore::python {

/// From a dict of names and bytes.
std::map<std::string, std::string> files_of(const nanobind::dict& files);

std::string warning_text(const formats::Location& where, const std::string& message);

}  // namespace fftcore::python
