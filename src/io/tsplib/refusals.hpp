#pragma once

#include "io/tsplib/document.hpp"

namespace sopmv {

/// Throws InputError for a document that is of the family but not ours to read: another problem's,
/// a newer version's, or one with a misspelt key that would change the problem. Header keys that
/// other programs add are harmless, and pass.
void refuseForeign(const TsplibDocument& document);

}  // namespace sopmv
