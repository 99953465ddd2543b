#pragma once

// What the page asks of the programs. Each writes one JSON object, which has an `error` if the
// request failed; web/page/engine.js describes the members.

#include <map>
#include <string>
#include <vector>

#include "text/json.hpp"

namespace fftcore::web {

using Words = std::vector<std::string>;
using Files = std::map<std::string, std::string>;

/// `task` is "run" or "parse", of a command line; "read", of a kind of operand, its text and the
/// command line; or "typeset", of prose with $formulas$.
void answer(std::string_view task, const Words& words, Files files, formats::Sink& reply);

}  // namespace fftcore::web
